import { randomState } from './memory/layout'

/** The next 32 bits of the simulation's one stream. It is the sfc32 of `@siltkit/core`, on the same four words. */
export function randomBits(): i32 {
  const b = randomState[1]
  const c = randomState[2]
  const count = randomState[3]
  const result = randomState[0] + b + count
  randomState[0] = b ^ (b >>> 9)
  randomState[1] = c + (c << 3)
  randomState[2] = rotl(c, 21) + result
  randomState[3] = count + 1
  return result
}

export function chance(probability: f32): bool {
  return f32(randomBits() >>> 8) < probability * 16777216
}
