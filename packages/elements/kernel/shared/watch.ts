// A sleeper marks every pixel that could end its rest, so that a change costs one load where nothing sleeps:
//
//   bit 7     ASLEEP: the particle in this pixel sleeps
//   bit 6     FLOW: a sleeping liquid could flow to this pixel
//   bit 5     SEALING: the sleeper in this pixel seals its cell
//   bit 4     SEES_ENERGY: a sleeper looks for energy in this pixel
//   bits 3–0  one for each reach, 1 to 4, from which a sleeper looks at this pixel

export const ASLEEP = 128
export const FLOW = 64
export const SEALING = 32
export const SEES_ENERGY = 16
export const REACHES = 15
