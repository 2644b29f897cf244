import type { Selection, Selector } from '@siltkit/selectors'
import { FINITE, listOf, OBJECT, whole } from '../check'
import type { Value } from '../types'

const DEEPEST = 100
const IDS = listOf(whole(0))

const isSelection = (value: object): value is Selection => 'isLive' in value && Symbol.iterator in value
const isPlain = (value: object) => [Object.prototype, null].includes(Object.getPrototypeOf(value))

/** Converts the lists and plain values in a value, and leaves its objects to `convertObject`. */
function convert(
  value: unknown,
  what: string,
  convertObject: (object: object, inner: (value: unknown) => unknown) => unknown,
  depth = 0,
): unknown {
  if (depth > DEEPEST) throw new RangeError(`Expected ${what} to nest at most ${DEEPEST} deep, and not to hold itself.`)
  if (typeof value === 'number') FINITE(value, what)
  if (value === null || ['number', 'string', 'boolean'].includes(typeof value)) return value
  if (typeof value !== 'object')
    throw new TypeError(`Expected ${what} to be data that can be saved, not ${typeof value}.`)
  const inner = (part: unknown) => convert(part, what, convertObject, depth + 1)
  return Array.isArray(value) ? Array.from(value, inner) : convertObject(value, inner)
}

const mapFields = (object: object, change: (value: unknown) => unknown) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** As JSON, in which each object is tagged, so that none can be taken for a selection. */
export const encode = (value: unknown, what: string) =>
  convert(value, what, (object, inner) => {
    if (isPlain(object)) return { object: mapFields(object, inner) }
    if (isSelection(object) && !object.isLive) return { selection: object.toJSON() }
    const kind = isSelection(object) ? 'a live selection' : `a ${object.constructor?.name}`
    throw new TypeError(`Expected ${what} to be data that can be saved, not ${kind}.`)
  })

export const decode = (saved: unknown, what: string, events: Selector) =>
  convert(saved, what, (tagged, inner) => {
    const { object, selection } = tagged as { object: object; selection?: number[] }
    if (selection === undefined) OBJECT(object, `an object in ${what}`)
    else IDS(selection, `a selection in ${what}`)
    return selection ? events(selection) : mapFields(object, inner)
  }) as Value
