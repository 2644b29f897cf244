// What a mover is told when it asks for a pixel.

export const BLOCKED = 0
export const SWAP = 1
export const SHARE = 2
export const DEPENDS = 3
export const ANSWER_MASK = 3
/** Added to an answer when a wall or a hook has a say, which takes the move off the quick path. */
export const CAREFUL = 4
