/** The bits of a look's `mode`, with Powder Toy's values. */
export const PixelMode = {
  /** The pixel takes the colour. */
  flat: 1,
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
  /** Decoration leaves the colour alone. */
  noDecoration: 4096,
  /** Decoration changes the fire colour too. */
  decorateFire: 8192,
  /** The fire colour feeds the glow around the particle. */
  fireAdd: 65536,
  fireBlend: 131072,
  fireSpark: 262144,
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
