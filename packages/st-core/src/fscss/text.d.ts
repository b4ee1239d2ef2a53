declare module '*.fscss' {
  const text: string
  export default text
}
