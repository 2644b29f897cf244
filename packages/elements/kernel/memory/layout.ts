// What has one size in every simulation has a fixed address, which saves a load at each use. The host places the rest,
// and writes each address into the variable of that name.
import { ID_LIMIT, TYPE_COUNT } from '../shared/entry'
import { Ints } from './arrays'

export const randomState = changetype<Ints>(1024)
export const counters = changetype<Ints>(1088)
export const MOVER: usize = 1152
export const FOUND: usize = 1280

// The odd sizes keep the same item of each array from falling into one set of the cache.
export const TABLES: usize = 2048
export const TABLE: usize = 4 * TYPE_COUNT + 64
export const PAIRS: usize = TABLES + 32 * TABLE
export const STORES: usize = PAIRS + (8 << 18)
export const STORE: usize = 4 * ID_LIMIT + 4096 + 320

/** The margin lets a look above the top row of the field stay in unused memory. */
export const FIXED_BYTES: usize = STORES + 15 * STORE + 65536
