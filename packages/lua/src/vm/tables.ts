import type { Machine } from './machine'
import type { Stack } from './stack'
import type { LuaTable, LuaValue, Pushable } from './values'

/** Raw access to tables: no metamethod runs. */
export function createTables({ api, running }: Machine, stack: Stack) {
  function onTable<Result>(table: Pushable, work: (thread: number) => Result) {
    const top = api.lua_gettop(running.thread)
    stack.reserve(6)
    stack.push(table)
    try {
      return work(running.thread)
    } finally {
      api.lua_settop(running.thread, top)
    }
  }

  return {
    /** A new table, with the content of an array or a plain object. */
    table: (content: Pushable = {}) => onTable(content, stack.pop) as LuaTable,
    get: (table: LuaTable, key: Pushable) =>
      onTable(table, (L) => {
        stack.push(key)
        api.lua_rawget(L, -2)
        return stack.pop()
      }),
    set: (table: LuaTable, key: NonNullable<Pushable>, value: Pushable) =>
      onTable(table, (L) => {
        stack.push(key)
        stack.push(value)
        api.lua_rawset(L, -3)
      }),
    entries: (table: LuaTable) =>
      onTable(table, (L) => {
        const entries: [LuaValue, LuaValue][] = []
        for (api.lua_pushnil(L); api.lua_next(L, -2); ) entries.push([stack.read(-2), stack.pop()])
        return entries
      }),
    setMetatable: (table: LuaTable, metatable: Pushable) =>
      onTable(table, (L) => {
        stack.push(metatable)
        api.lua_setmetatable(L, -2)
      }),
  }
}
