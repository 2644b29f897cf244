/** The `tmp` of a liquid crystal. */
export const CrystalState = { off: 0, fading: 1, brightening: 2, on: 3 } as const
