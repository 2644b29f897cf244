export { createLua } from './create-lua'
export type { Fault } from './host/faults'
export type { LoadOptions, Lua, LuaOptions } from './types'
export { LuaError } from './vm/errors'
