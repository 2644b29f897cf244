import { Wall } from '../field/wall'
import { fromHex, OPAQUE, scaled } from './color'

/** A wall's 4 × 4 pixels in reading order, where 0 leaves the background, and the light that it gives when charged. */
export interface WallLook {
  readonly idle: Int32Array
  readonly charged: Int32Array
  readonly glow: number
  /** The pixels that swell in a display of blobs. */
  readonly swelling: readonly number[]
}

// `#` is the wall's colour, `+` its glow colour, `-` its ground colour and `.` nothing.
const SOLID = '#### #### #### ####'
const STAGGERED = '#.#. .... .#.# ....'
const DOTS = '#.#. .... #.#. ....'
const DOTS_ON_GROUND = '#-#- ---- #-#- ----'
const DOTS_OF_GROUND = '-#-# #### -#-# ####'
const MESH = '#### #.#. #### #.#.'
const HOLES = '.... .#.# .... .#.#'
const STRIPES = '#+-- -#+- --#+ +--#'
const RING = '.##. #..# #..# .##.'

function wallLook(color: number, pattern: string, { glow = 0, ground = 0, charged = pattern } = {}): WallLook {
  const inks: Record<string, number> = { '#': color, '+': glow, '-': ground }
  const tile = (marks: string) =>
    Int32Array.from(marks.replaceAll(' ', ''), (mark) => (mark === '.' ? 0 : fromHex(inks[mark]) | OPAQUE))
  const swelling = [...tile(pattern === DOTS_ON_GROUND ? '#-' : '#')]
  return { idle: tile(pattern), charged: tile(charged), glow: fromHex(glow), swelling }
}

export const createWallLooks = (): Readonly<Record<number, WallLook>> => ({
  [Wall.conductive]: wallLook(0xc0c0c0, DOTS_ON_GROUND, { glow: 0x101010, ground: 0x808080 }),
  [Wall.electric]: wallLook(0x808080, MESH, { glow: 0x808080, charged: HOLES }),
  [Wall.detector]: wallLook(0xff8080, STAGGERED, { glow: 0xff2008 }),
  [Wall.streamline]: wallLook(0x808080, RING),
  [Wall.fan]: wallLook(0x8080ff, STAGGERED),
  [Wall.liquidOnly]: wallLook(0xc0c0c0, DOTS, { glow: 0x101010 }),
  [Wall.absorbing]: wallLook(0x808080, STAGGERED),
  [Wall.solid]: wallLook(0x808080, SOLID),
  [Wall.airOnly]: wallLook(0x3c3c3c, STAGGERED),
  [Wall.powderOnly]: wallLook(0x575757, STAGGERED),
  [Wall.conductor]: wallLook(0xffff22, DOTS, { glow: 0x101010 }),
  [Wall.hole]: wallLook(0x242424, DOTS, { glow: 0x101010, charged: DOTS_OF_GROUND }),
  [Wall.gasOnly]: wallLook(0x579777, STAGGERED),
  [Wall.gravity]: wallLook(0xffee00, STRIPES, { glow: 0xaa9900, ground: 0x202020 }),
  [Wall.energyOnly]: wallLook(0xffaa00, STRIPES, { glow: 0xaa5500, ground: 0x202020 }),
  [Wall.airBlock]: wallLook(0xdcdcdc, STAGGERED),
  [Wall.stasis]: wallLook(0x800080, HOLES, { charged: MESH }),
})

/** The same looks, darker by a factor. The light that they give stays. */
export function dimWallLooks(looks: Readonly<Record<number, WallLook>>, factor: number): typeof looks {
  const dim = (pixel: number) => pixel && scaled(pixel, 1 / factor)
  const dimLook = ({ idle, charged, glow, swelling }: WallLook) => ({
    idle: idle.map(dim),
    charged: charged.map(dim),
    glow,
    swelling: swelling.map(dim),
  })
  return Object.fromEntries(Object.entries(looks).map(([wall, look]) => [wall, dimLook(look)]))
}
