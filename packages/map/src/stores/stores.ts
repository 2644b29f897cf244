import type { Lookup } from '../characters/lookup'
import { FLAG, INTEGER, LIST, listOf, OBJECT, type Rule, rule, TEXT, whole } from '../check'
import type { Atlas } from '../maps/atlas'
import { loadedData, type Stage } from '../maps/stage'
import type { MapStores, Value } from '../types'
import { decode, encode } from './values'

const LONGEST_FILL = 100_000
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
const LETTER = rule('a letter from A to Z, or 1 to 26', (key) => LETTERS.includes(key as string))
/** A saved key must not depend on the current map or event. */
const WHOLE_KEY = rule('[map, id, key]', (key) => Array.isArray(key) && key.length === 3 && Number.isInteger(key[1]))

/** Checks a key, and gives its one spelling. */
type ReadKey = (key: unknown, what: string) => unknown

const keyBy =
  (check: Rule): ReadKey =>
  (key, what) => {
    check(key, what)
    return key
  }

const numbered = keyBy(INTEGER)
const named = keyBy(TEXT)
const either: ReadKey = (key, what) => (typeof key === 'string' ? key : numbered(key, what))

const lettered: ReadKey = (key, what) => {
  const letter = typeof key === 'number' ? (LETTERS[key - 1] ?? key) : key
  LETTER(letter, what)
  return letter
}

function createStore(name: string, readKey: ReadKey, unset: 0 | false, { events }: Lookup) {
  const checkValue = unset === false ? FLAG : encode
  const slotOf = (key: unknown) => JSON.stringify(readKey(key, `the key of ${name}`))
  let values = new Map<string, Value>()

  function set(key: unknown, value: Value | undefined) {
    const slot = slotOf(key)
    if (value === undefined) return void values.delete(slot)
    checkValue(value, `the value of ${name} ${slot}`)
    values.set(slot, value)
  }

  function fill(first: unknown, last: number, value: Value | undefined) {
    const path = [first].flat()
    const start = path.pop() as number
    INTEGER(start, `the first key of ${name}`)
    whole(start, start + LONGEST_FILL - 1)(last, `the last key of ${name}`)
    for (let key = start; key <= last; key++) set(path.length > 0 ? [...path, key] : key, value)
  }

  function get(key: unknown) {
    const value = values.get(slotOf(key))
    return value === undefined ? unset : value
  }

  return {
    name,
    api: { get, set, fill },
    save: () => [...values].map(([slot, value]) => [JSON.parse(slot), encode(value, `the value of ${name} ${slot}`)]),
    /** Checks saved entries, and returns the function that puts them in place. */
    read(saved: unknown, what: string) {
      listOf(LIST)(saved, what)
      const entries = (saved as unknown[][]).map(([key, value], place): [string, Value] => {
        if (name.startsWith('self')) WHOLE_KEY(key, `the key of ${what}[${place}]`)
        if (unset === false) FLAG(value, `${what}[${place}]`)
        return [slotOf(key), decode(value, `${what}[${place}]`, events)]
      })
      return () => {
        values = new Map(entries)
      }
    },
  }
}

export type Stores = ReturnType<typeof createStores>

export function createStores(stage: Stage, atlas: Atlas, lookup: Lookup, current: () => number | undefined) {
  const ofEvent =
    (readKey: ReadKey): ReadKey =>
    (given, what) => {
      const path: unknown[] = [given].flat()
      if (path.length > 3) throw new TypeError(`Expected ${what} to be a key, [event, key] or [map, event, key].`)
      if (path.length < 3) loadedData(stage)
      const [key, who, map] = [path.at(-1), path.length > 1 ? path.at(-2) : current(), path.at(-3) ?? stage.name]
      if (path.length < 2 && who === undefined) throw new Error(`No event is running, so ${what} must be [event, key].`)
      atlas.need(map as string)
      const idNamed = (name: string) => (map === stage.name ? lookup.idOf(name) : atlas.eventOf(map as string, name).id)
      const id = typeof who === 'string' ? idNamed(who) : who
      whole(0)(id, `the event in ${what}`)
      return [map, id, readKey(key, what)]
    }

  const all = [
    createStore('variables', numbered, 0, lookup),
    createStore('switches', either, false, lookup),
    createStore('labels', named, 0, lookup),
    createStore('selfVariables', ofEvent(numbered), 0, lookup),
    createStore('selfSwitches', ofEvent(lettered), false, lookup),
    createStore('selfLabels', ofEvent(named), 0, lookup),
  ]

  return {
    api: Object.fromEntries(all.map(({ name, api }) => [name, api])) as unknown as MapStores,
    save: () => lookup.withEveryId(() => Object.fromEntries(all.map(({ name, save }) => [name, save()]))),
    /** Checks all the saved stores, and returns the function that puts them in place. */
    read(saved: Record<string, unknown>, what: string) {
      OBJECT(saved, what)
      const loads = lookup.withEveryId(() => all.map(({ name, read }) => read(saved[name], `${what}.${name}`)))
      return () => {
        for (const load of loads) load()
      }
    },
  }
}
