import type { RawEvents } from '@siltkit/input'
import { clamp } from '../geometry'

/** What an open select remembers. */
export interface Menu {
  /** The option that Enter would choose. */
  readonly active: number
  /** The start of an option that the user is typing, and when its last character came. */
  readonly search?: { readonly text: string; readonly time: number }
}

/** How many options show at once, and so how far Page Down goes. */
export const PAGE_ROWS = 8
/** In milliseconds. */
const SEARCH_TIME = 700

const distances: Record<string, number> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_ROWS,
  PageDown: PAGE_ROWS,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
}

export const MOVING_KEYS = Object.keys(distances)

export const searchAt = ({ search }: Menu, time: number) =>
  search && time - search.time < SEARCH_TIME ? search.text : ''

/** One letter, however often it is typed, goes round the options that start with it. */
function find(options: readonly string[], text: string, from: number) {
  const [first, ...rest] = text
  const cycles = rest.every((letter) => letter === first)
  const inTurn = options.map((_, step) => (from + step + (cycles ? 1 : 0)) % options.length)
  return inTurn.find((at) => options[at].toLowerCase().startsWith(cycles ? first : text)) ?? from
}

/** The menu after an arrow or a typed character. */
export function moveByKey(menu: Menu, options: readonly string[], { code, key, time }: RawEvents['keypress']): Menu {
  if (MOVING_KEYS.includes(code)) return { active: clamp(menu.active + distances[code], 0, options.length - 1) }
  if ([...key].length !== 1) return menu
  const text = searchAt(menu, time) + key.toLowerCase()
  return { active: find(options, text, menu.active), search: { text, time } }
}

/** For the twins. Only the select with the focus is open, so two worlds on a page cannot clash. */
export const menuIdOf = (select: { id: number }, option: number | 'all') => `silt-options-${select.id}-${option}`
