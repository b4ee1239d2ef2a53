/* global stCore */
const chart = document.querySelector('.live')
const button = document.querySelector('button')
const readings = [410, 468, 445, 551, 655, 602, 571, 720, 804, 769, 921, 884]

function addReading() {
  readings.push(Math.round(readings.at(-1) * 0.4 + 100 + Math.random() * 500))
  readings.shift()
  stCore.setChartData(chart, readings, { max: 1000 })
}

let timer
function setPlaying(isPlaying) {
  clearInterval(timer)
  timer = isPlaying ? setInterval(addReading, 1500) : undefined
  button.textContent = isPlaying ? 'Pause' : 'Play'
}

button.hidden = false
button.addEventListener('click', () => setPlaying(!timer))
setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches)
