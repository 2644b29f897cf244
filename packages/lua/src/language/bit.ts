import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'

/** Adding this leaves no room for a fraction, so the processor rounds it away, ties to even. */
const ROUNDER = 2 ** 52 + 2 ** 51

const bitsAt = (args: Args, position: number) => (args.number(position) + ROUNDER - ROUNDER) | 0

const fold =
  (combine: (a: number, b: number) => number): Native =>
  (args) => {
    let bits = bitsAt(args, 1)
    for (let position = args.count(); position > 1; position--) bits = combine(bits, bitsAt(args, position))
    return bits
  }

const shift =
  (move: (bits: number, count: number) => number): Native =>
  (args) =>
    move(bitsAt(args, 1), bitsAt(args, 2)) | 0

function tohex(args: Args) {
  const digits = (bitsAt(args, 1) >>> 0).toString(16).padStart(8, '0')
  const count = args.has(2) ? bitsAt(args, 2) : 8
  const low = digits.slice(Math.max(0, 8 - Math.abs(count)))
  return count < 0 ? low.toUpperCase() : low
}

/** The `bit` table: Lua BitOp. */
export function installBit({ define }: Host) {
  define('bit', {
    tobit: (args) => bitsAt(args, 1),
    bnot: (args) => ~bitsAt(args, 1),
    band: fold((a, b) => a & b),
    bor: fold((a, b) => a | b),
    bxor: fold((a, b) => a ^ b),
    lshift: shift((bits, count) => bits << count),
    rshift: shift((bits, count) => bits >>> count),
    arshift: shift((bits, count) => bits >> count),
    rol: shift((bits, count) => (bits << count) | (bits >>> -count)),
    ror: shift((bits, count) => (bits >>> count) | (bits << -count)),
    bswap(args) {
      const bits = bitsAt(args, 1)
      return (bits << 24) | ((bits & 0xff00) << 8) | ((bits >>> 8) & 0xff00) | (bits >>> 24)
    },
    tohex,
  })
}
