import type { Host } from '../host/host'
import { FIELD_ALIASES, FIELDS } from '../simulation/fields'
import type { Args } from '../vm/args'
import { ArgumentError } from '../vm/errors'
import { isTable, type LuaTable, type LuaValue, type Native, type Pushable, toNumber, typeOf } from '../vm/values'
import { NO_TRANSITION, SPECIAL_TRANSITION } from './constants'
import type { Definitions } from './definitions'
import { HOOK_NAMES, type HookName, type Hooks } from './hooks'

/** They are applied first, so that the main name wins. */
const ALIASES: Readonly<Record<string, string>> = { Colour: 'Color', Temperature: 'temp' }
const STARTS = 'DefaultProperties'
const ALL_FIELDS = [...Object.entries(FIELD_ALIASES), ...FIELDS.map((name) => [name, name])]

const isHook = (name: string): name is HookName => HOOK_NAMES.includes(name as HookName)

/** `elem.property` and `elem.element`. */
export function createPropertyAccess({ sim: { elements }, vm }: Host, definitions: Definitions, hooks: Hooks) {
  const mainNames = [...definitions.properties.keys()].filter((name) => /^[A-Z]/.test(name))
  const names = new Map([...Object.entries(ALIASES), ...mainNames.map((name) => [name, name] as const)])

  function typeAt(args: Args) {
    const type = args.integer(1)
    if (type !== 0 && !elements.exists(type)) throw new RangeError('Invalid element')
    return type
  }

  function read(type: number, name: string): Pushable {
    if (name === 'Identifier') return elements.get(type, 'identifier')
    if (name === 'State') return null
    if (name === STARTS)
      return Object.fromEntries(ALL_FIELDS.map(([key, field]) => [key, definitions.read(type, field)]))
    if (!names.has(name)) throw new TypeError('Invalid element property')
    return definitions.read(type, names.get(name) as string)
  }

  /** Checks a value, and gives the write that is to be made. */
  function prepare(name: string, value: LuaValue, position: number): [string, string | number][] {
    if (value === undefined) return []
    const isText = !definitions.properties.get(name)?.store
    const fitted = isText
      ? typeof value === 'object' || typeof value === 'boolean'
        ? undefined
        : String(value)
      : toNumber(value)
    if (fitted !== undefined) return [[name, fitted]]
    throw new ArgumentError(position, `${isText ? 'string' : 'number'} expected, got ${typeOf(value)}`)
  }

  const prepareAll = (table: LuaValue, keys: Iterable<readonly string[]>, position: number) =>
    isTable(table) ? [...keys].flatMap(([key, name]) => prepare(name, vm.get(table, key), position)) : []

  function writeAll(type: number, writes: readonly [string, string | number][]) {
    for (const [name, value] of new Map(writes)) definitions.write(type, name, value)
  }

  function expectOutcome(outcome: number) {
    if (![0, NO_TRANSITION, SPECIAL_TRANSITION].includes(outcome) && !elements.exists(outcome))
      throw new RangeError('Invalid element')
  }

  const property: Native = (args) => {
    const name = args.string(2)
    const isSwitchedOn = name === 'Enabled' && args.has(3)
    const type = isSwitchedOn ? elements.typeOf(args.integer(1)) : typeAt(args)
    if (args.count() < 3) return read(type, name)
    if (isHook(name)) return hooks.set(type, name, args.value(3), args.laxInteger(4))
    if (name === STARTS) return writeAll(type, prepareAll(args.value(3), ALL_FIELDS, 3))
    if (name === 'State') return undefined
    if (!names.has(name)) throw new TypeError('Invalid element property')
    if (name.endsWith('Transition') && args.has(3)) expectOutcome(args.integer(3))
    return writeAll(type, prepare(names.get(name) as string, args.value(3), 3))
  }

  function setFrom(type: number, table: LuaTable) {
    writeAll(type, [...prepareAll(table, names, 2), ...prepareAll(vm.get(table, STARTS), ALL_FIELDS, 2)])
    for (const name of HOOK_NAMES) hooks.set(type, name, vm.get(table, name))
  }

  const element: Native = (args) => {
    const type = typeAt(args)
    if (args.count() > 1) return setFrom(type, args.table(2))
    return Object.fromEntries(['Identifier', STARTS, ...names.keys()].map((name) => [name, read(type, name)]))
  }

  return { property, element }
}
