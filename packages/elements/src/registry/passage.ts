/** What a mover gets when it asks for a pixel: it stays out, trades places, or joins the occupant. */
export type Passage = 'blocked' | 'swap' | 'share' | 'depends'

const PASSAGES: readonly Passage[] = ['blocked', 'swap', 'share', 'depends']

/** The number of a hook's answer, or `otherwise` if it is none. */
export function answerOf(passage: Passage | undefined, otherwise: number) {
  const answer = PASSAGES.indexOf(passage as Passage)
  return answer < 0 ? otherwise : answer
}

export const passageOf = (answer: number) => PASSAGES[answer]
