import { type Element, type ElementChanges, withChanges } from './element'
import { type ElementRef, TRANSITIONS } from './properties'
import type { Reaction } from './rules'

type IsGone = (ref: unknown) => boolean

const partnersOf = (reaction: Reaction) => [reaction.with].flat()

function reactionWithout(reaction: Reaction, isGone: IsGone): Reaction[] {
  if (isGone(reaction.becomes) || isGone(reaction.otherBecomes)) return []
  if (!partnersOf(reaction).some(isGone)) return [reaction]
  const left = partnersOf(reaction).filter((partner) => !isGone(partner)) as ElementRef[]
  return left.length > 0 ? [{ ...reaction, with: left }] : []
}

/** Drops all that names a freed element, which would otherwise pass to the next owner of its number. */
export function withoutMentions(element: Element, isGone: IsGone): Element {
  const changes: ElementChanges[] = []
  for (const name of TRANSITIONS)
    if (isGone(element[name].becomes)) changes.push({ [name]: { limit: element[name].limit } })
  if (typeof element.starts.ctype === 'string' && isGone(element.starts.ctype)) changes.push({ starts: { ctype: 0 } })
  const kept = element.keepsHeatFrom
  if (kept && partnersOf(kept).some(isGone)) changes.push({ keepsHeatFrom: reactionWithout(kept, isGone).at(0) })
  const reactions = element.reactions?.flatMap((reaction) => reactionWithout(reaction, isGone))
  if (element.reactions?.some((reaction, place) => reaction !== reactions?.[place])) changes.push({ reactions })
  return changes.reduce<Element>(withChanges, element)
}
