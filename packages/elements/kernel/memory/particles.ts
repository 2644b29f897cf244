import { Bytes, Floats, Ints } from './arrays'
import { STORE, STORES } from './layout'

// By entity id.
export const types = changetype<Ints>(STORES + 0 * STORE)
export const life = changetype<Ints>(STORES + 1 * STORE)
export const ctype = changetype<Ints>(STORES + 2 * STORE)
export const xs = changetype<Floats>(STORES + 3 * STORE)
export const ys = changetype<Floats>(STORES + 4 * STORE)
export const vx = changetype<Floats>(STORES + 5 * STORE)
export const vy = changetype<Floats>(STORES + 6 * STORE)
export const temp = changetype<Floats>(STORES + 7 * STORE)
export const flags = changetype<Ints>(STORES + 8 * STORE)
export const indexOf = changetype<Ints>(STORES + 9 * STORE)
export const tmp = changetype<Ints>(STORES + 10 * STORE)
export const tmp2 = changetype<Ints>(STORES + 11 * STORE)
export const tmp3 = changetype<Ints>(STORES + 12 * STORE)
export const tmp4 = changetype<Ints>(STORES + 13 * STORE)
export const dcolour = changetype<Ints>(STORES + 14 * STORE)

// By index.
export let entityAt = changetype<Ints>(0)
/** One bit for each index. */
export let awake = changetype<Ints>(0)
/** The indexes of the particles that may not hold the entry of their pixel, and a mark for each that is listed. */
export let covered = changetype<Ints>(0)
export let isCovered = changetype<Bytes>(0)
