import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import { OWN_CHUNK } from '../vm/frames'

const GET_INFO = `
  local ownChunk, getinfo, type, tonumber = ..., debug.getinfo, type, tonumber
  return function(...)
    local thread, subject, what = ...
    local info
    if type(thread) == 'thread' then
      info = getinfo(thread, subject, 'S' .. (what or 'flnu'))
    else
      local level = tonumber(thread)
      info = getinfo(level and level > 0 and level + 1 or thread, 'S' .. (subject or 'flnu'))
    end
    -- The calls under way include functions that the sandbox keeps to itself.
    if info and (info.what == 'C' or info.source == ownChunk) then info.func = nil end
    return info
  end`

const PRYING = ['debug', 'getlocal', 'setlocal', 'getupvalue', 'setupvalue', 'upvalueid', 'upvaluejoin', 'getregistry']

/** The part of `debug` that reaches nothing of the host's, and `jit`. */
export function installDebug({ vm, define }: Host) {
  const plain = (name: string) => [name, vm.get(vm.globals, name)]
  define('debug', {
    ...unavailable('debug', PRYING, 'it would reach outside the sandbox'),
    ...Object.fromEntries(['getmetatable', 'setmetatable', 'getfenv', 'setfenv'].map(plain)),
    getinfo: vm.evaluate(GET_INFO, OWN_CHUNK)[0],
    // A mod never has a hook, so there is none to show or to take away.
    gethook: () => [null, '', 0],
    sethook(args) {
      if (args.has(args.type(1) === 'thread' ? 2 : 1))
        throw new Error('debug.sethook is not available: the hook keeps the time limit')
    },
  })

  // Nothing is compiled to machine code: the compiler is off, and has nothing to flush.
  const alreadySo = () => undefined
  define('jit', {
    version: 'Lua 5.1',
    version_num: 20100,
    os: 'Other',
    arch: 'wasm32',
    status: () => false,
    off: alreadySo,
    flush: alreadySo,
    ...unavailable('jit', ['on', 'attach', 'security'], 'this Lua has no JIT compiler'),
    opt: unavailable('jit.opt', ['start'], 'this Lua has no JIT compiler'),
  })
}
