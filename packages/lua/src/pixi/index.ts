export { createLuaView, type LuaView, type LuaViewOptions } from './create-lua-view'
