// The kinds of wall, with the numbers that Powder Toy gives them.

export const none = 0
/** Solid, and carries a charge. */
export const conductive = 1
/** Open while it is charged. */
export const electric = 2
/** Charged by any particle inside it. */
export const detector = 3
export const streamline = 4
export const fan = 5
export const liquidOnly = 6
export const absorbing = 7
export const solid = 8
export const airOnly = 9
export const powderOnly = 10
/** Lets everything through, and carries a charge. */
export const conductor = 11
/** Traps particles until it is charged. */
export const hole = 12
export const gasOnly = 13
/** Shields what it encloses from Newtonian gravity. */
export const gravity = 14
export const energyOnly = 15
export const airBlock = 16
/** Freezes particles until it is charged. */
export const stasis = 18
