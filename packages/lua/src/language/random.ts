import type { Host } from '../host/host'
import { ArgumentError } from '../vm/errors'

export function installRandom({ sim, define, current, random }: Host) {
  define('math', {
    random(args) {
      const stream = current.context === 'simulation' ? sim.random : random
      const count = args.count()
      if (count === 0) return stream.fraction()
      const low = count === 1 ? 1 : args.number(1)
      const high = args.number(count === 1 ? 1 : 2)
      if (high < low) throw new ArgumentError(Math.min(count, 2), 'interval is empty')
      return stream.between(Math.trunc(low), Math.trunc(high))
    },
    randomseed: (args) => random.seed(args.integer(1)),
  })
}
