/** An address in the interpreter's memory. */
export type Pointer = number
/** The address of a `lua_State`: the main thread, or a coroutine. */
export type Thread = Pointer

/** The part of Lua 5.1's C API that we use, and the C runtime around it. */
export interface CApi {
  readonly memory: WebAssembly.Memory
  readonly __indirect_function_table: WebAssembly.Table
  __wasm_call_ctors(): void
  emscripten_stack_init(): void
  stackSave(): Pointer
  stackRestore(top: Pointer): void
  setThrew(threw: number, value: number): void
  malloc(size: number): Pointer
  free(block: Pointer): void

  luaL_newstate(): Thread
  luaopen_base(L: Thread): number
  luaopen_table(L: Thread): number
  luaopen_string(L: Thread): number
  luaopen_math(L: Thread): number
  luaopen_debug(L: Thread): number
  luaL_loadbuffer(L: Thread, source: Pointer, size: number, name: Pointer): number
  luaL_ref(L: Thread, table: number): number
  luaL_unref(L: Thread, table: number, reference: number): void

  lua_checkstack(L: Thread, slots: number): number
  lua_createtable(L: Thread, items: number, fields: number): void
  lua_dump(L: Thread, writer: Pointer, data: Pointer): number
  lua_error(L: Thread): never
  lua_gc(L: Thread, what: number, data: number): number
  lua_getallocf(L: Thread, data: Pointer): Pointer
  lua_gethookcount(L: Thread): number
  lua_getinfo(L: Thread, what: Pointer, record: Pointer): number
  lua_getstack(L: Thread, level: number, record: Pointer): number
  lua_gettop(L: Thread): number
  lua_isnumber(L: Thread, index: number): number
  lua_newuserdata(L: Thread, size: number): Pointer
  lua_next(L: Thread, index: number): number
  lua_objlen(L: Thread, index: number): number
  lua_pcall(L: Thread, argumentCount: number, resultCount: number, handler: number): number
  lua_pushboolean(L: Thread, value: number): void
  lua_pushcclosure(L: Thread, code: Pointer, upvalues: number): void
  lua_pushlstring(L: Thread, bytes: Pointer, length: number): void
  lua_pushnil(L: Thread): void
  lua_pushnumber(L: Thread, value: number): void
  lua_pushvalue(L: Thread, index: number): void
  lua_rawget(L: Thread, index: number): void
  lua_rawgeti(L: Thread, index: number, key: number): void
  lua_rawset(L: Thread, index: number): void
  lua_rawseti(L: Thread, index: number, key: number): void
  lua_remove(L: Thread, index: number): void
  lua_setallocf(L: Thread, allocate: Pointer, data: Pointer): void
  lua_setfenv(L: Thread, index: number): number
  lua_sethook(L: Thread, hook: Pointer, mask: number, count: number): void
  lua_setmetatable(L: Thread, index: number): number
  lua_settop(L: Thread, index: number): void
  lua_toboolean(L: Thread, index: number): number
  lua_tointeger(L: Thread, index: number): number
  lua_tolstring(L: Thread, index: number, length: Pointer): Pointer
  lua_tonumber(L: Thread, index: number): number
  lua_topointer(L: Thread, index: number): Pointer
  lua_type(L: Thread, index: number): number
}

export const REGISTRY = -10000
export const GLOBALS = -10002
export const FIRST_UPVALUE = -10003

/** What `lua_type` gives. */
export const NONE = -1
export const NIL = 0
export const BOOLEAN = 1
export const NUMBER = 3
export const STRING = 4
export const TABLE = 5
export const FUNCTION = 6
export const USERDATA = 7

const TYPE_NAMES = [
  'nil',
  'boolean',
  'userdata',
  'number',
  'string',
  'table',
  'function',
  'userdata',
  'thread',
] as const
export type TypeName = (typeof TYPE_NAMES)[number] | 'no value'
export const typeName = (tag: number): TypeName => TYPE_NAMES[tag] ?? 'no value'
