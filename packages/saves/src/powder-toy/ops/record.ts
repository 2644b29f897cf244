/** The bits that say which fields a particle's record has. A `wide` field has a second byte, a `full` one all four. */
export const Has = {
  wideTemp: 1 << 0,
  life: 1 << 1,
  wideLife: 1 << 2,
  tmp: 1 << 3,
  wideTmp: 1 << 4,
  ctype: 1 << 5,
  dcolour: 1 << 6,
  vx: 1 << 7,
  vy: 1 << 8,
  fullCtype: 1 << 9,
  tmp2: 1 << 10,
  wideTmp2: 1 << 11,
  fullTmp: 1 << 12,
  tmp3And4: 1 << 13,
  wideType: 1 << 14,
  moreBits: 1 << 15,
  fullTmp3And4: 1 << 16,
} as const

/** A temperature of one byte counts from here. */
export const MILD = 294.15
export const SHORTEST_RECORD = 4
export const LONGEST_RECORD = 33
/** The bytes of a pixel's count, and of a soap link. */
export const COUNT_SIZE = 3

/** Air and fans are stored column by column. Gives the place, in row order, of each cell in that order. */
export const columnOrder = (columns: number, rows: number) =>
  Int32Array.from({ length: columns * rows }, (_, at) => (at % rows) * columns + Math.floor(at / rows))
