/** The bits of a look's `mode`, with Powder Toy's values. */
export const PixelMode = {
  /** The pixel takes the colour. */
  flat: 1,
  /** The colour spreads: over a dot of 3 × 3, as a soft smear, or as light. */
  blob: 2,
  blur: 4,
  glow: 8,
  /** A cross of light, by the particle's life. */
  spark: 16,
  /** A cross of light, by its speed. */
  flare: 32,
  longFlare: 64,
  /** The colour is added to the pixel, or blended with it, by its alpha. */
  add: 128,
  blend: 256,
  /** Only the element's `draw` hook shows the particle. */
  figure: 512,
  /** Decoration leaves the colour alone. */
  noDecoration: 4096,
  /** Decoration changes the fire colour too. */
  decorateFire: 8192,
  /** The fire colour feeds the glow around the particle. */
  fireAdd: 65536,
  fireBlend: 131072,
  fireSpark: 262144,
  /** These draw nothing themselves. A `draw` hook looks for them, to learn what the display wants shown. */
  orbitsIn: 16777216,
  orbitsOut: 33554432,
  lines: 67108864,
  debugLines: 134217728,
} as const

/** How one particle is drawn. Channels run from 0 to 255, and are held to that afterwards. */
export interface Look {
  mode: number
  red: number
  green: number
  blue: number
  alpha: number
  fireRed: number
  fireGreen: number
  fireBlue: number
  fireAlpha: number
}
