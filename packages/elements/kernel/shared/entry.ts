// A layer holds one entry for each pixel, so that a single load tells a mover all that it needs:
//
//   bits 31–10  the entity id of the particle there, or 0
//   bit  9      FENCED, in the matter layer: the pixel is in a wall or in the border
//   bits 8–0    the particle's type, or 0

export const TYPE_COUNT = 512
export const TYPE_MASK = 511
export const FENCED = 512
/** The type and the fence together: the column of the passage table. */
export const GROUND_MASK = 1023
export const ID_SHIFT = 10
/** Entity ids from here on do not fit in an entry. */
export const ID_LIMIT = 1 << 22
