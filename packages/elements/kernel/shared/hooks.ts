// One word for each element tells which rules it has, so that the kernel calls out for no others.

export const BEFORE_UPDATE = 1 << 0
export const INSTEAD_OF_UPDATE = 1 << 1
export const AFTER_UPDATE = 1 << 2
export const WITHOUT_HEAT = 1 << 3
export const CONVECTS_NOW = 1 << 4
export const CONDUCTS_NOW = 1 << 5
export const KEEPS_HEAT_FROM = 1 << 6
export const AFTER_CONDUCTION = 1 << 7
export const AIRTIGHT_NOW = 1 << 8
export const SURVIVES_WALLS = 1 << 9
export const STOPS_AT_MATTER = 1 << 10
export const SLIPS_INTO = 1 << 11
export const ON_STRUCK = 1 << 12
export const ON_BLOCKED = 1 << 13
export const ON_ENTER = 1 << 14
export const SWALLOWS = 1 << 15
export const REFUSES_MOVE = 1 << 16
export const FLOW_REACH = 1 << 17
export const MOVE = 1 << 18
export const STEER = 1 << 19
export const RESTS_WHEN = 1 << 20
export const WATCHES_ENERGY = 1 << 21
