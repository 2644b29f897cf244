// One word for each element tells the hot loop what it is and what it needs. Bits 0 to 20 are Powder Toy's own.

export const POWDER = 1
export const LIQUID = 2
export const SOLID = 4
export const GAS = 8
export const ENERGY = 16
export const CONDUCTS = 32
export const YIELDS_TO_NEUTRONS = 128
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
/** It may seal its cell. */
export const AIRTIGHT = 1 << 28
