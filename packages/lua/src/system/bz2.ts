import { bzip2 } from '@siltkit/saves'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'

/** The work cannot be interrupted, so it is kept short. */
const MOST_BYTES = 8 * 2 ** 20

const COMPRESS = { Nomem: 1, Limit: 2 }
const DECOMPRESS = { ...COMPRESS, Type: 3, Bad: 4, Eof: 5 }
const CORRUPT = { notBzip2: DECOMPRESS.Type, broken: DECOMPRESS.Bad, cutShort: DECOMPRESS.Eof }
const NO_MEMORY = [null, COMPRESS.Nomem, 'out of memory']
const OVER_LIMIT = [null, COMPRESS.Limit, 'size limit exceeded']

const constants = (verb: string, codes: Record<string, number>) =>
  Object.entries(codes).flatMap(([name, code]) => [
    [verb + name, code],
    [`${verb}_${name}`.toUpperCase(), code],
  ])

function limitOf(args: Args) {
  const limit = args.integer(2, 0)
  return limit > 0 ? limit : Number.POSITIVE_INFINITY
}

/** The `bz2` table. */
export function installBz2({ vm, define }: Host) {
  define('bz2', {
    ...Object.fromEntries([...constants('compress', COMPRESS), ...constants('decompress', DECOMPRESS)]),
    compress(args) {
      vm.checkTime()
      if (args.view(1).length > MOST_BYTES) return NO_MEMORY
      const packed = bzip2.compress(args.view(1))
      return packed.length > limitOf(args) ? OVER_LIMIT : packed
    },
    decompress(args) {
      vm.checkTime()
      const limit = limitOf(args)
      const result = bzip2.decompress(args.view(1), Math.min(limit, MOST_BYTES))
      if (result === 'tooLarge') return limit > MOST_BYTES ? NO_MEMORY : OVER_LIMIT
      return typeof result === 'string' ? [null, CORRUPT[result], 'corrupted stream'] : result
    },
  })
}
