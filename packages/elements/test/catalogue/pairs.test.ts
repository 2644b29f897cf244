import { createRandom } from '@siltkit/core'
import { expect, it } from 'vitest'
import { createPairTrial, pairs } from '../../reference/pair-trial.js'

const faultsOf = createPairTrial()

// Three runs of a pair now and then miss by chance, so 99% must match. `reference/compare.js` runs every row.
it.each([
  ['inert', 200],
  ['reacts', 500],
])('leaves what Powder Toy leaves of a sample of pairs: %s', (kind, size) => {
  const random = createRandom(1)
  const left = pairs.filter((pair) => pair.kind === kind)
  const sample = Array.from({ length: size }, () => left.splice(random.between(0, left.length - 1), 1)[0])
  const missed = sample.map(faultsOf).filter((faults) => faults.length > 0)
  expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(size / 100)
})
