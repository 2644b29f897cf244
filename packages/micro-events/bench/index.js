import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const timer = fileURLToPath(new URL('time-pass.js', import.meta.url))

console.log('Polled bindings, of which one in 1,000 fires, in milliseconds a frame.')
for (const otherTriggers of [0, 5])
  for (const size of [100_000, 1_000_000]) {
    const [ours, theirs] = JSON.parse(execFileSync(process.execPath, [timer, size, otherTriggers]))
    const times = `${ours.toFixed(2)}, by hand ${theirs.toFixed(2)}, ratio ${(ours / theirs).toFixed(2)}`
    console.log(`${size} bindings and ${otherTriggers} other triggers: ${times}`)
  }
