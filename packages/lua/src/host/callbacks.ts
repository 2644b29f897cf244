import type { Vm } from '../vm/create-vm'
import { LuaError, messageOf } from '../vm/errors'
import { OWN_CHUNK } from '../vm/frames'
import type { LuaFunction, LuaReference, LuaValue, Pushable } from '../vm/values'
import type { Faults } from './faults'
import type { Mod, Ownership } from './mods'

/** What called into Lua. The simulation's own callbacks draw from its random stream, so that a run repeats. */
export type Context = 'interface' | 'simulation' | 'picture'

/** Returns the Lua function's results, or `undefined` if it failed, which has then been reported. */
export type Callback = (...args: Pushable[]) => readonly LuaValue[] | undefined

const IS_FROM_A_MOD = `
  local ownChunk, getinfo = ..., debug.getinfo
  return function(callee)
    local info = getinfo(callee, 'S')
    return info.what ~= 'C' and info.source ~= ownChunk
  end`

/** Makes Lua functions safe to call from anywhere. */
export function createCallbacks(vm: Vm, { running }: Ownership, faults: Faults) {
  const current = { context: 'interface' as Context }
  const users = new WeakMap<LuaReference, Set<Mod>>()
  const isFromAMod = vm.evaluate(IS_FROM_A_MOD, OWN_CHUNK)[0] as LuaFunction

  /**
   * The function runs as the mod that is running now, and never after that is unloaded. One that has been stopped for
   * time or memory is not called again. `source` says in a report what it is, as in "the tick handler".
   */
  function callback(callee: LuaFunction, source: string, context: Context = 'interface'): Callback {
    const { mod } = running
    let isStopped = false
    users.set(callee, (users.get(callee) ?? new Set<Mod>()).add(mod))

    function fail(error: unknown) {
      const stopped = error instanceof LuaError ? error.stopped : undefined
      if (stopped === 'outer' || stopped === 'exit') return
      isStopped = stopped !== undefined
      faults.report(mod.name, error instanceof LuaError ? error : new LuaError(messageOf(error)), source)
    }

    return (...args) => {
      if (isStopped || !mod.isLoaded) return undefined
      const outerMod = running.mod
      const outerContext = current.context
      running.mod = mod
      current.context = context
      try {
        return vm.call(callee, args)
      } catch (error) {
        return void fail(error)
      } finally {
        running.mod = outerMod
        current.context = outerContext
      }
    }
  }

  /** Frees the callbacks of unloaded mods, and with them all the memory that those hold. */
  const releaseCallbacks = () =>
    vm.release((callee) => {
      const mods = users.get(callee)
      return !!mods && ![...mods].some((mod) => mod.isLoaded) && vm.call(isFromAMod, [callee])[0] === true
    })

  return { current, releaseCallbacks, callback }
}
