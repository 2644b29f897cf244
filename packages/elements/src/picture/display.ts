import type { ParticleChanges } from '../particles/writing'
import type { Rect } from './canvas'
import { PixelModeGroup } from './modes'

export const AIR_DISPLAYS = ['none', 'pressure', 'velocity', 'heat', 'combined', 'vorticity'] as const
export const COLOR_MODES = ['natural', 'heat', 'life', 'basic', 'heatGradient'] as const
export const GRID_STYLES = ['lines', 'checkerboard'] as const

/** How a painter shows its simulation. */
export interface Display {
  /** The `PixelMode` bits that are drawn, usually a union of `PixelModeGroup`s. The others get plainer stand-ins. */
  pixelModes: number
  /** The background. `heat` shows only with ambient heat, and `combined` is wind in grey with pressure in colour. */
  air: (typeof AIR_DISPLAYS)[number]
  /** `basic` is each element's own colour and no more. `heatGradient` lays bands of temperature over the natural look. */
  colors: (typeof COLOR_MODES)[number]
  /** What moves leaves a fading trail. */
  persistent: boolean
  /** Newtonian gravity bends the picture. */
  lensing: boolean
  /** In kelvin, the ends of the scale of heat. One that is 'auto' follows the scene. */
  heatLimits: { readonly low: number | 'auto'; readonly high: number | 'auto' }
  /** The part of the scene that those limits follow. */
  heatArea: Rect
  /** Particles show their `dcolour`. */
  decorations: boolean
  /** The spacing of a grid in cells, or 0 for none. */
  grid: number
  gridStyle: (typeof GRID_STYLES)[number]
  /** Dots show the pull of Newtonian gravity. */
  gravityField: boolean
  /** Stripes cover the cells that no gravity wall shields. */
  gravityZones: boolean
  /** The particles that have all these values, such as `{ type: 'WATR' }`, are red, and all else is dim. */
  find: ParticleChanges | null
  /** Scales the glow of fire and gas. It is 1 at first. */
  fireSize: number
}

const { basic, effects, fire, sparks, glow, blur, blob } = PixelModeGroup

const PLAIN = {
  pixelModes: basic,
  air: 'none',
  colors: 'natural',
  persistent: false,
  lensing: false,
  heatLimits: Object.freeze({ low: 0, high: 9999 }),
} as const

const HEAT = { ...PLAIN, air: 'heat', colors: 'heat' } as const

export const PRESETS = {
  velocity: { ...PLAIN, pixelModes: basic | effects, air: 'velocity' },
  pressure: { ...PLAIN, pixelModes: basic | effects, air: 'pressure' },
  persistent: { ...PLAIN, pixelModes: basic | effects, persistent: true },
  fire: { ...PLAIN, pixelModes: basic | effects | fire | sparks },
  blob: { ...PLAIN, pixelModes: blob | effects | fire | sparks },
  heat: HEAT,
  fancy: { ...PLAIN, pixelModes: basic | effects | fire | sparks | glow | blur, lensing: true },
  nothing: PLAIN,
  heatGradient: { ...PLAIN, colors: 'heatGradient' },
  lifeGradient: { ...PLAIN, colors: 'life' },
  alternativeVelocity: { ...PLAIN, pixelModes: basic | effects, air: 'combined' },
  dynamicHeat: { ...HEAT, heatLimits: Object.freeze({ low: 'auto', high: 'auto' }) },
  vorticity: { ...PLAIN, pixelModes: basic | effects, air: 'vorticity' },
} as const satisfies Record<string, Partial<Display>>

/** The name of a ready-made view. It sets the pixel modes, air, colours, persistence, lensing and heat limits. */
export type DisplayPreset = keyof typeof PRESETS

/** The names of the presets, in Powder Toy's order. */
export const displayPresets = Object.freeze(Object.keys(PRESETS) as DisplayPreset[])

/** The preset whose settings a display has, if any. */
export const presetOf = (display: Readonly<Display>): DisplayPreset | undefined =>
  displayPresets.find((preset) =>
    Object.entries(PRESETS[preset]).every(
      ([key, value]) => JSON.stringify(display[key as keyof Display]) === JSON.stringify(value),
    ),
  )

/** Changes to a display. A preset is applied first. */
export type DisplayChanges = Partial<Display> & { preset?: DisplayPreset }

export const defaultDisplay = (width: number, height: number): Display => ({
  ...PRESETS.fire,
  heatArea: Object.freeze({ x: 0, y: 0, width, height }),
  decorations: true,
  grid: 0,
  gridStyle: 'lines',
  gravityField: false,
  gravityZones: false,
  find: null,
  fireSize: 1,
})
