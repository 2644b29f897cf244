import { createRandom } from '@siltkit/core'
import { expect, it } from 'vitest'
import { createPairTrial, pairs } from './pair-trial'

// Three runs of a pair now and then miss by chance, so 99% must match. ALL_PAIRS=1 runs every row.
const isFull = process.env.ALL_PAIRS === '1'

it.each([
  ['inert', 20],
  ['reacts', 50],
])('leaves what Powder Toy leaves of a sample of pairs: %s', { timeout: 600_000 }, (kind, size) => {
  const random = createRandom(1)
  const left = pairs.filter((pair) => pair.kind === kind)
  const draw = () => left.splice(random.between(0, left.length - 1), 1)[0]
  const sample = isFull ? left : Array.from({ length: size }, draw)
  const missed = sample.map(createPairTrial()).filter((faults) => faults.length > 0)
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(Math.round(sample.length / 100))
})
