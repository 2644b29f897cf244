// What a large field costs, what a step allocates, and how long a simulation takes to make.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { median } from '@siltkit/tooling/timing'

const ROUNDS = 3
const FIELDS = { usual: [612, 384, 102_000], large: [1920, 1200, 1_000_000] }
const measurer = fileURLToPath(new URL('measure-field.js', import.meta.url))

const measure = (field) => JSON.parse(execFileSync(process.execPath, ['--expose-gc', measurer, ...field.map(String)]))
const rounds = Array.from({ length: ROUNDS }, () => Object.values(FIELDS).map(measure))
const [usual, large] = [0, 1].map((side) => (figure) => median(rounds.map((round) => round[side][figure])))

for (const [[width, height, count], of] of [
  [FIELDS.usual, usual],
  [FIELDS.large, large],
])
  console.log(
    `${width} × ${height}, ${count.toLocaleString('en')} particles, all awake: ${of('nanoseconds').toFixed(0)} ns each, ` +
      `${of('megabytes').toFixed(0)} MB of process, ${of('allocated').toFixed(0)} bytes allocated in a step`,
  )
console.log(
  `A particle of the large field takes ${(large('nanoseconds') / usual('nanoseconds')).toFixed(2)} times as long.`,
)
console.log(
  `Making a simulation: ${usual('first').toFixed(0)} ms for the first in a process, and then ${usual('later').toFixed(0)} ms.`,
)
