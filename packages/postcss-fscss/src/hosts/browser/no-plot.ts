// A plot reads a data file, which takes the full script anyway. So the small one leaves out its code, and d3.
export { leftOut as renderPlot } from './left-out'
