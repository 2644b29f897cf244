import type { Args } from '../vm/args'
import type { Vm } from '../vm/create-vm'
import { isTable, type LuaTable, type Native, type Pushable } from '../vm/values'

/** The long name of each global table that has two. */
const LONG_NAMES: Readonly<Record<string, string>> = {
  elem: 'elements',
  evt: 'event',
  ui: 'interface',
  sim: 'simulation',
  gfx: 'graphics',
  ren: 'renderer',
  fs: 'fileSystem',
  plat: 'platform',
}

/** A field that is worked out at each use. `set` finds the value at position 3. */
export interface LiveField {
  get(): Pushable
  set?(args: Args, position: number): void
}

const SET_UNLESS_LIVE = `
  local setLive, rawset = ..., rawset
  return function(table, key, value) if not setLive(table, key, value) then rawset(table, key, value) end end`

/** The global tables of the API, by their short names. */
export function createNamespaces(vm: Vm) {
  const tables = new Map<string, LuaTable>([['_G', vm.globals]])
  const liveFields = new Map<string, Map<unknown, LiveField>>()

  function tableOf(name: string) {
    const existing = tables.get(name) ?? vm.get(vm.globals, name)
    const table = isTable(existing) ? existing : vm.table()
    if (!tables.has(name)) for (const alias of [name, LONG_NAMES[name] ?? name]) vm.set(vm.globals, alias, table)
    tables.set(name, table)
    return table
  }

  function makeLive(name: string) {
    const fields = new Map<unknown, LiveField>()
    const setLive: Native = (args) => {
      const field = fields.get(args.value(2))
      if (field && !field.set) throw new TypeError('property is read-only')
      field?.set?.(args, 3)
      return field !== undefined
    }
    const __index: Native = (args) => [fields.get(args.value(2))?.get()]
    vm.setMetatable(tableOf(name), { __index, __newindex: vm.evaluate(SET_UNLESS_LIVE, setLive)[0] })
    liveFields.set(name, fields)
    return fields
  }

  return {
    tableOf,
    /** Every table that has been defined, `_G` among them. */
    allTables: () => tables,
    /** Puts functions and constants into a global table, which is made if need be. `null` removes one. */
    define(name: string, members: Readonly<Record<string, Pushable>>) {
      for (const [key, value] of Object.entries(members)) vm.set(tableOf(name), key, value)
    },
    defineLive(name: string, members: Readonly<Record<string, LiveField>>) {
      const fields = liveFields.get(name) ?? makeLive(name)
      for (const [key, field] of Object.entries(members)) fields.set(key, field)
    },
  }
}
