import {
  BALANCE,
  CARET,
  CLOSE,
  DASH,
  DOLLAR,
  DOT,
  endOfItem,
  FRONTIER,
  isInClass,
  isInSet,
  OPEN,
  OPTION,
  PERCENT,
  PLUS,
  SET,
  STAR,
  ZERO,
} from './pattern-items'

const FAILED = -1
/** The `end` of a capture that is never closed. */
export const UNFINISHED = -1
/** The `end` of a capture that gives a position. */
export const POSITION = -2
const MOST_CAPTURES = 32
const DEEPEST = 200
const STEPS_BETWEEN_CHECKS = 100_000

/** Lua's patterns. The interpreter's own matcher cannot be interrupted, and some patterns would take it years. */
export function createMatcher(checkTime: () => void) {
  const captures: { start: number; end: number }[] = []
  let text: Uint8Array = new Uint8Array()
  let pattern = text
  let steps = 0

  function spend(more: number) {
    steps += more
    if (steps < STEPS_BETWEEN_CHECKS) return
    steps = 0
    checkTime()
  }

  function fits(at: number, item: number, end: number) {
    spend(end - item)
    if (at >= text.length) return false
    if (pattern[item] === PERCENT) return isInClass(text[at], pattern[item + 1])
    return pattern[item] === SET
      ? isInSet(pattern, text[at], item, end)
      : pattern[item] === DOT || pattern[item] === text[at]
  }

  function balanced(start: number, item: number) {
    if (item + 4 > pattern.length) throw new Error('unbalanced pattern')
    if (text[start] !== pattern[item + 2]) return FAILED
    for (let at = start + 1, open = 1; at < text.length; at++) {
      spend(1)
      if (text[at] === pattern[item + 3]) open--
      else if (text[at] === pattern[item + 2]) open++
      if (open === 0) return at + 1
    }
    return FAILED
  }

  function isFrontier(at: number, item: number) {
    if (pattern[item] !== SET) throw new Error("missing '[' after '%f' in pattern")
    const end = endOfItem(pattern, item)
    spend(end - item)
    return !isInSet(pattern, text[at - 1] ?? 0, item, end) && isInSet(pattern, text[at] ?? 0, item, end)
  }

  function again(at: number, number: number) {
    const capture = captures[number - 1]
    if (!capture || capture.end === UNFINISHED) throw new Error('invalid capture index')
    if (capture.end === POSITION) return FAILED
    const earlier = text.subarray(capture.start, capture.end)
    spend(earlier.length)
    return earlier.every((byte, offset) => byte === text[at + offset]) ? at + earlier.length : FAILED
  }

  function openCapture(at: number, item: number, depth: number) {
    if (captures.length === MOST_CAPTURES) throw new Error('too many captures')
    const isPosition = pattern[item + 1] === CLOSE
    captures.push({ start: at, end: isPosition ? POSITION : UNFINISHED })
    const end = match(at, item + (isPosition ? 2 : 1), depth + 1)
    if (end === FAILED) captures.pop()
    return end
  }

  function closeCapture(at: number, item: number, depth: number) {
    const capture = captures.findLast(({ end }) => end === UNFINISHED)
    if (!capture) throw new Error('invalid pattern capture')
    capture.end = at
    const end = match(at, item + 1, depth + 1)
    if (end === FAILED) capture.end = UNFINISHED
    return end
  }

  function longest(start: number, item: number, itemEnd: number, depth: number) {
    const repeat = pattern[itemEnd]
    const limit = repeat === OPTION ? start + 1 : text.length
    let at = start
    while (at < limit && fits(at, item, itemEnd)) at++
    for (; at >= start + Number(repeat === PLUS); at--) {
      const end = match(at, itemEnd + 1, depth + 1)
      if (end !== FAILED) return end
    }
    return FAILED
  }

  function shortest(start: number, item: number, itemEnd: number, depth: number) {
    for (let at = start; ; at++) {
      const end = match(at, itemEnd + 1, depth + 1)
      if (end !== FAILED || !fits(at, item, itemEnd)) return end
    }
  }

  const isSpecial = (letter: number) =>
    letter === BALANCE || letter === FRONTIER || (letter >= ZERO && letter <= ZERO + 9)

  /** Goes on from `%b`, `%f` or `%1`. */
  function special(at: number, item: number, depth: number) {
    const letter = pattern[item + 1]
    if (letter === FRONTIER)
      return isFrontier(at, item + 2) ? match(at, endOfItem(pattern, item + 2), depth + 1) : FAILED
    const end = letter === BALANCE ? balanced(at, item) : again(at, letter - ZERO)
    return end === FAILED ? FAILED : match(end, item + (letter === BALANCE ? 4 : 2), depth + 1)
  }

  /** Where the text ends that matches the rest of the pattern. */
  function match(start: number, firstItem: number, depth: number): number {
    if (depth > DEEPEST) throw new Error('pattern too complex')
    spend(1)
    let at = start
    for (let item = firstItem; item < pattern.length; at++) {
      const byte = pattern[item]
      if (byte === OPEN) return openCapture(at, item, depth)
      if (byte === CLOSE) return closeCapture(at, item, depth)
      if (byte === DOLLAR && item + 1 === pattern.length) return at === text.length ? at : FAILED
      if (byte === PERCENT && isSpecial(pattern[item + 1])) return special(at, item, depth)
      const end = endOfItem(pattern, item)
      if (pattern[end] === DASH) return shortest(at, item, end, depth)
      if (pattern[end] === STAR || pattern[end] === PLUS || pattern[end] === OPTION)
        return longest(at, item, end, depth)
      if (!fits(at, item, end)) return FAILED
      item = end
    }
    return at
  }

  function matchPlainly(start: number) {
    let length = 0
    while (length < pattern.length && text[start + length] === pattern[length]) length++
    spend(length + 1)
    return length === pattern.length ? start + length : FAILED
  }

  /** The first match from the offset `from` on. Its `captures` last until the next search. */
  return (subject: Uint8Array, sought: Uint8Array, from: number, isPlain: boolean) => {
    text = subject
    pattern = sought
    captures.length = 0
    const isAnchored = !isPlain && pattern[0] === CARET
    for (let start = from; start <= (isAnchored ? from : text.length); start++) {
      const end = isPlain ? matchPlainly(start) : match(start, Number(isAnchored), 0)
      if (end === FAILED) continue
      return { start, end, captures }
    }
    return undefined
  }
}
