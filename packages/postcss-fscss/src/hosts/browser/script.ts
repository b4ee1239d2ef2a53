// The entry of browser.js.
import { start } from './start'

start()
