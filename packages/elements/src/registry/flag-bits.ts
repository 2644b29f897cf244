import {
  CONDUCTS,
  ENERGY,
  GAS,
  GLOWS_HOT,
  IGNORES_AMBIENT_HEAT,
  LIFE_COUNTS_DOWN,
  LIFE_KILLS,
  LIFE_KILLS_AT_ZERO,
  LIQUID,
  POWDER,
  RADIOACTIVE,
  SOLID,
  YIELDS_TO_NEUTRONS,
} from '../../kernel/shared/traits'

/** The bit of each state of matter in Powder Toy's `Properties`. */
export const STATE_BITS = { powder: POWDER, liquid: LIQUID, solid: SOLID, gas: GAS, energy: ENERGY } as const

/** The bit of each flag in Powder Toy's `Properties`. */
export const FLAG_BITS = {
  /** It can be sparked. It needs `lifeCountsDown` to recover. */
  conducts: CONDUCTS,
  passesLight: 64,
  /** Neutrons push it aside. */
  yieldsToNeutrons: YIELDS_TO_NEUTRONS,
  absorbsNeutrons: 256,
  passesNeutrons: 512,
  /** It hurts stick figures. */
  deadly: 1024,
  /** It glows red within 800 K of its `highTemperature`. */
  glowsHot: GLOWS_HOT,
  /** Marks the cells of the Game of Life, and does nothing else. */
  cellular: 4096,
  /** It hurts stick figures, and glows unless it has a look of its own. */
  radioactive: RADIOACTIVE,
  /** A `life` above 0 falls by 1 in each frame. */
  lifeCountsDown: LIFE_COUNTS_DOWN,
  /** It dies whenever its `life` is 0 or less. */
  diesWithoutLife: LIFE_KILLS,
  /** It dies when the countdown reaches 0, but lives on if it started there. */
  diesAfterCountdown: LIFE_KILLS_AT_ZERO,
  /** Embers survive touching it. */
  sparesEmbers: 131072,
  ignoresAmbientHeat: IGNORES_AMBIENT_HEAT,
  /** Drawing it over a cloner does not set what the cloner makes. */
  noCtypeDraw: 1048576,
} as const
