// One word for each element tells the hot loop what it is and what it needs. Bits 0 to 20 are Powder Toy's own.

export const POWDER = 1
export const LIQUID = 2
export const SOLID = 4
export const GAS = 8
export const ENERGY = 16
export const CONDUCTS = 32
export const GLOWS_HOT = 2048
export const RADIOACTIVE = 8192
export const LIFE_COUNTS_DOWN = 16384
export const LIFE_KILLS = 32768
export const LIFE_KILLS_AT_ZERO = 65536
export const IGNORES_AMBIENT_HEAT = 262144

export const EXISTS = 1 << 21
/** Hooks have been put before, after or instead of its own. */
export const HAS_ADDED_HOOKS = 1 << 22
/** Something about it is never still, so it never sleeps. */
export const RESTLESS = 1 << 23
export const YIELDS_ENTRY = 1 << 24
/** Pressure moves the point at which it boils, or at which it condenses. */
export const BOILS = 1 << 25
export const CONDENSES = 1 << 26
/** It meets the walls beside it: a conductor or a spark. */
export const FEELS_CHARGE = 1 << 27
export const INSULATES = 1 << 28
/** It may seal its cell. */
export const AIRTIGHT = 1 << 30

/** The bit of each state of matter in Powder Toy's `Properties`. */
export const STATE_BITS = { powder: POWDER, liquid: LIQUID, solid: SOLID, gas: GAS, energy: ENERGY } as const

/** The bit of each flag in Powder Toy's `Properties`. */
export const FLAG_BITS = {
  /** It can be sparked. It needs `lifeCountsDown` to recover. */
  conducts: CONDUCTS,
  passesLight: 64,
  /** Neutrons push it aside. */
  yieldsToNeutrons: 128,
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
