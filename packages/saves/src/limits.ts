const MEGABYTE = 2 ** 20

/** What a file may hold. Each limit is checked before the memory is taken. */
export const saveLimits = Object.freeze({
  /** The bytes that a Powder Toy file unpacks to. */
  powderToyBytes: 64 * MEGABYTE,
  /** The bytes that a Silt file unpacks to. */
  siltBytes: 512 * MEGABYTE,
  /** The values in a BSON document, and how deeply they nest. */
  entries: 1_000_000,
  depth: 100,
})
