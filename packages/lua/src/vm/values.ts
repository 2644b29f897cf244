import type { Args } from './args'
import type { TypeName } from './c-api'

/** A Lua table, function, userdata or coroutine that JavaScript holds. One Lua value has one of these. */
export class LuaReference {
  constructor(
    readonly type: TypeName,
    /** Its key in Lua's registry. */
    readonly key: number,
  ) {}
}

export type LuaFunction = LuaReference & { readonly type: 'function' }
export type LuaTable = LuaReference & { readonly type: 'table' }

/** A value that was read from Lua. `undefined` is nil, and a string is read as text. */
export type LuaValue = undefined | boolean | number | string | LuaReference

export const isFunction = (value: unknown): value is LuaFunction =>
  value instanceof LuaReference && value.type === 'function'
export const isTable = (value: unknown): value is LuaTable => value instanceof LuaReference && value.type === 'table'

/** A value that knows how to put itself on the stack, as an object of a class does. */
export class SelfPushing {
  constructor(readonly push: () => void) {}
}

/** What can be given to Lua. Bytes become a string, and arrays and plain objects become new tables. */
export type Pushable =
  LuaValue | null | Uint8Array | Native | SelfPushing | readonly Pushable[] | { readonly [key: string]: Pushable }

/**
 * A function that Lua can call. It returns nothing (`undefined`), one value (`null` is nil) or an array of several, so
 * `[[1, 2]]` is one table. What it throws becomes a Lua error at the caller's line. It is never collected: make an
 * iterator or a closure in Lua, with `vm.evaluate`.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is a native too
export type Native = (args: Args) => Pushable | void

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i
const HEXADECIMAL = /^\s*([+-]?)(0x[\da-f]+)\s*$/i

/** A number, or a string that Lua reads as one. */
export function toNumber(value: LuaValue) {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined
  const [, sign, digits] = value.match(HEXADECIMAL) ?? []
  if (digits) return sign === '-' ? -Number(digits) : Number(digits)
  return DECIMAL.test(value) ? Number(value) : undefined
}

/** Truncates to a signed 32-bit integer. Unsigned values wrap, and what is further out gives the lowest integer. */
export const toInteger = (value: number) => (value >= -(2 ** 31) && value < 2 ** 32 ? value | 0 : -(2 ** 31))

export const typeOf = (value: LuaValue) =>
  value === undefined ? 'nil' : value instanceof LuaReference ? value.type : typeof value
