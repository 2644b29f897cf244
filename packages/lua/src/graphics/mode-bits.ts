import { type Display, PixelMode, PixelModeGroup } from '@siltkit/elements'

/** In each list, the first bit that is set wins. */
const AIRS = [
  [2, 'pressure'],
  [4, 'velocity'],
  [8, 'heat'],
  [1, 'combined'],
  [128, 'vorticity'],
] as const
const COLORS = [
  [1, 'heat'],
  [2, 'life'],
  [8, 'basic'],
  [4, 'heatGradient'],
] as const
const WARP = 16
const PERSISTENT = 32

type Choices<Name> = readonly (readonly [number, Name])[]
const nameOf = <Name>(choices: Choices<Name>, bits: number) => choices.find(([bit]) => bits & bit)?.[1]
const bitOf = (choices: Choices<string>, wanted: string) => choices.find(([, name]) => name === wanted)?.[0] ?? 0

/** One of Powder Toy's three sets of bits, to and from a display. */
export interface ModeBits {
  read(display: Display): number
  changes(bits: number): Partial<Display>
}

export const RENDER_BITS: ModeBits = {
  read: ({ pixelModes }) => pixelModes,
  changes: (pixelModes) => ({ pixelModes }),
}

export const DISPLAY_BITS: ModeBits = {
  read: ({ air, lensing, persistent }) => bitOf(AIRS, air) | (lensing ? WARP : 0) | (persistent ? PERSISTENT : 0),
  changes: (bits) => ({
    air: nameOf(AIRS, bits) ?? 'none',
    lensing: (bits & WARP) !== 0,
    persistent: (bits & PERSISTENT) !== 0,
  }),
}

export const COLOR_BITS: ModeBits = {
  read: ({ colors }) => bitOf(COLORS, colors),
  changes: (bits) => ({ colors: nameOf(COLORS, bits) ?? 'natural' }),
}

export const MODE_CONSTANTS = {
  PMODE: 0xfff,
  PMODE_NONE: 0,
  PMODE_FLAT: PixelMode.flat,
  PMODE_BLOB: PixelMode.blob,
  PMODE_BLUR: PixelMode.blur,
  PMODE_GLOW: PixelMode.glow,
  PMODE_SPARK: PixelMode.spark,
  PMODE_FLARE: PixelMode.flare,
  PMODE_LFLARE: PixelMode.longFlare,
  PMODE_ADD: PixelMode.add,
  PMODE_BLEND: PixelMode.blend,
  PSPEC_STICKMAN: PixelMode.figure,
  OPTIONS: 0xf000,
  NO_DECO: PixelMode.noDecoration,
  DECO_FIRE: PixelMode.decorateFire,
  FIREMODE: 0xff0000,
  FIRE_ADD: PixelMode.fireAdd,
  FIRE_BLEND: PixelMode.fireBlend,
  FIRE_SPARK: PixelMode.fireSpark,
  EFFECT: 0xff << 24,
  EFFECT_GRAVIN: PixelMode.orbitsIn,
  EFFECT_GRAVOUT: PixelMode.orbitsOut,
  EFFECT_LINES: PixelMode.lines,
  EFFECT_DBGLINES: PixelMode.debugLines,
  RENDER_NONE: PixelModeGroup.flat,
  RENDER_BASC: PixelModeGroup.basic,
  RENDER_EFFE: PixelModeGroup.effects,
  RENDER_FIRE: PixelModeGroup.fire,
  RENDER_GLOW: PixelModeGroup.glow,
  RENDER_BLUR: PixelModeGroup.blur,
  RENDER_BLOB: PixelModeGroup.blob,
  COLOUR_DEFAULT: 0,
  COLOUR_HEAT: bitOf(COLORS, 'heat'),
  COLOUR_LIFE: bitOf(COLORS, 'life'),
  COLOUR_GRAD: bitOf(COLORS, 'heatGradient'),
  COLOUR_BASC: bitOf(COLORS, 'basic'),
  DISPLAY_AIR: AIRS.reduce((all, [bit]) => all | bit, 0),
  DISPLAY_AIRC: bitOf(AIRS, 'combined'),
  DISPLAY_AIRP: bitOf(AIRS, 'pressure'),
  DISPLAY_AIRV: bitOf(AIRS, 'velocity'),
  DISPLAY_AIRH: bitOf(AIRS, 'heat'),
  DISPLAY_AIRW: bitOf(AIRS, 'vorticity'),
  DISPLAY_WARP: WARP,
  DISPLAY_PERS: PERSISTENT,
  DISPLAY_EFFE: 64,
}
