// Each scene gets a process, so that none warms up the next.
import { stepTimeOf } from './step-time.js'

console.log(stepTimeOf(JSON.parse(process.argv[2])))
