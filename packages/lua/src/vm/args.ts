import { BOOLEAN, FUNCTION, NIL, NONE, NUMBER, STRING, TABLE, typeName } from './c-api'
import { ArgumentError } from './errors'
import type { Machine } from './machine'
import type { Stack } from './stack'
import { toText } from './text'
import { type LuaFunction, type LuaTable, toInteger } from './values'

// Element hooks make a dozen calls for each particle, so numbers are read straight from the interpreter's memory.
// These are the places of `top` and `base` in a lua_State, and of the tag in a value, in 32-bit words.
const TOP = 2
const BASE = 3
const TAG = 2
const VALUE_BYTES = 16
const LONG_STRING = 2 ** 16

export type Args = ReturnType<typeof createArgs>

/** The arguments of the native that is running, from 1. A `fallback` stands in for one that is nil or missing. */
export function createArgs({ api, heap, running }: Machine, stack: Stack, checkTime: () => void) {
  const addressOf = (position: number) => heap.words[(running.thread >> 2) + BASE] + (position - 1) * VALUE_BYTES
  const top = () => heap.words[(running.thread >> 2) + TOP]

  function tagOf(position: number) {
    const address = addressOf(position)
    return address < top() ? heap.words[(address >> 2) + TAG] : NONE
  }

  function refuse(position: number, wanted: string): never {
    throw new ArgumentError(position, `${wanted} expected, got ${typeName(tagOf(position))}`)
  }

  const isNumber = (position: number) => api.lua_isnumber(running.thread, position) !== 0

  function number(position: number, fallback?: number) {
    const tag = tagOf(position)
    if (tag === NUMBER) return heap.doubles[addressOf(position) >> 3]
    if (tag <= NIL && fallback !== undefined) return fallback
    return isNumber(position) ? api.lua_tonumber(running.thread, position) : refuse(position, 'number')
  }

  const laxNumber = (position: number) =>
    tagOf(position) === NUMBER ? heap.doubles[addressOf(position) >> 3] : api.lua_tonumber(running.thread, position)

  function view(position: number) {
    const tag = tagOf(position)
    const bytes = tag === STRING || tag === NUMBER ? stack.viewAt(position) : refuse(position, 'string')
    // The watchdog counts a native as one instruction, however long its work on this takes.
    if (bytes.length > LONG_STRING) checkTime()
    return bytes
  }

  const ofTag = (position: number, tag: number) =>
    tagOf(position) === tag ? stack.read(position) : refuse(position, typeName(tag))

  return {
    /** How many there are. A trailing nil counts. */
    count: () => (top() - addressOf(1)) / VALUE_BYTES,
    /** Whether it is there and not nil. */
    has: (position: number) => tagOf(position) > NIL,
    type: (position: number) => typeName(tagOf(position)),
    /** Whether it is a number, or a string that reads as one. */
    isNumber,
    number,
    /** Truncated to 32 bits. */
    integer: (position: number, fallback?: number) => toInteger(number(position, fallback)),
    /** Never fails: what is no number counts as 0. */
    laxNumber,
    laxInteger: (position: number) => toInteger(laxNumber(position)),
    /** A string or a number, as text. */
    string: (position: number, fallback?: string) =>
      tagOf(position) <= NIL && fallback !== undefined ? fallback : toText(view(position)),
    /** A copy of its bytes. */
    bytes: (position: number) => view(position).slice(),
    /** Its bytes where they lie, to be read before anything is given to Lua. */
    view,
    /** For a string: the number that all equal strings share. See `vm.vocabulary`. */
    wordId: (position: number) => (tagOf(position) === STRING ? heap.words[addressOf(position) >> 2] : 0),
    /** Lua's truth: all but nil and false. */
    flag: (position: number) => api.lua_toboolean(running.thread, position) !== 0,
    /** Only true or false. */
    boolean: (position: number) => ofTag(position, BOOLEAN) as boolean,
    function: (position: number) => ofTag(position, FUNCTION) as LuaFunction,
    table: (position: number) => ofTag(position, TABLE) as LuaTable,
    value: (position: number) => stack.read(position),
    refuse,
  }
}
