/** What a mover gets when it asks for a pixel: it stays out, trades places, or joins the occupant. */
export type Passage = 'blocked' | 'swap' | 'share' | 'depends'

export const BLOCKED = 0
export const SWAP = 1
export const SHARE = 2
export const DEPENDS = 3
export const ANSWER_MASK = 3
/** Added to an answer when a wall or a hook has a say, which takes the move off the quick path. */
export const CAREFUL = 4

const PASSAGES: readonly Passage[] = ['blocked', 'swap', 'share', 'depends']

/** The number of a hook's answer, or `otherwise` if it is none. */
export function answerOf(passage: Passage | undefined, otherwise: number) {
  const answer = PASSAGES.indexOf(passage as Passage)
  return answer < 0 ? otherwise : answer
}

export const passageOf = (answer: number) => PASSAGES[answer]
