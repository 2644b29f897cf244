/** A seeded generator (sfc32) that gives the same numbers on every platform. */
export interface Random {
  /** The four words of state. Copy them to keep a position in the stream, and write them back to return to it. */
  readonly state: Int32Array
  /** Starts the stream of this seed. */
  seed(seed: number): void
  /** 32 random bits, as a signed integer. */
  bits(): number
  /** A fraction from 0 up to, but not including, 1. */
  fraction(): number
  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number
  /** True with this probability. */
  chance(probability: number): boolean
}

const WARM_UP_DRAWS = 15

/** Without a seed, the stream differs from run to run. Give it four words to keep its `state` in, to share them. */
export function createRandom(firstSeed: number = Math.random(), state: Int32Array = new Int32Array(4)): Random {
  function bits() {
    const b = state[1]
    const c = state[2]
    const result = (state[0] + b + state[3]++) | 0
    state[0] = b ^ (b >>> 9)
    state[1] = c + (c << 3)
    state[2] = ((c << 21) | (c >>> 11)) + result
    return result
  }

  function seed(value: number) {
    if (!Number.isFinite(value)) throw new RangeError(`A seed must be a finite number, not ${value}.`)
    // All 64 bits count, so fractions and large seeds are as good as small ones.
    const bytes = new DataView(new ArrayBuffer(8))
    bytes.setFloat64(0, value)
    state.set([0, bytes.getInt32(0), bytes.getInt32(4), 1])
    for (let draw = 0; draw < WARM_UP_DRAWS; draw++) bits()
  }

  const fraction = () => (bits() >>> 0) / 2 ** 32

  seed(firstSeed)
  return {
    state,
    seed,
    bits,
    fraction,
    between: (low, high) => low + Math.floor(fraction() * (high - low + 1)),
    chance: (probability) => fraction() < probability,
  }
}
