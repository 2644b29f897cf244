import type { CreationMode, ElementRules, Rule } from '@siltkit/elements'
import type { Callback } from '../host/callbacks'
import type { Host } from '../host/host'
import { isFunction, type LuaValue, toInteger, toNumber } from '../vm/values'
import { overrideKey } from './definitions'

/** By the number of their mode. */
const UPDATES = ['afterUpdate', 'insteadOfUpdate', 'beforeUpdate'] as const
const MODES: Readonly<Record<CreationMode, number>> = { normal: -1, brush: -2, force: -3 }
/** What Graphics returns after its cache flag. */
const LOOK = ['mode', 'alpha', 'red', 'green', 'blue', 'fireAlpha', 'fireRed', 'fireGreen', 'fireBlue'] as const

export const HOOK_NAMES = ['Update', 'Graphics', 'CreateAllowed', 'Create', 'ChangeType', 'CtypeDraw'] as const
export type HookName = (typeof HOOK_NAMES)[number]

const isNumberOrNil = (value: LuaValue, place: number) =>
  value === undefined || place > LOOK.length || toNumber(value) !== undefined

/** Each callback as the rules that call it. */
const RULES: Readonly<Record<HookName, (run: Callback, type: number, mode: number) => ElementRules>> = {
  Update(run, _type, mode) {
    const update: Rule = ({ indexOf, neighbours }, id, x, y) =>
      run(indexOf(id), x, y, neighbours.empty, neighbours.unlike)?.[0]
    return { ...Object.fromEntries(UPDATES.map((name) => [name, undefined])), [UPDATES[mode] ?? UPDATES[0]]: update }
  },
  Graphics: (run) => ({
    graphics(sim, id, look) {
      const results = run(sim.indexOf(id), look.red, look.green, look.blue)
      if (!results?.every(isNumberOrNil)) return false
      LOOK.forEach((name, place) => {
        look[name] = toInteger(toNumber(results[place + 1]) ?? look[name])
      })
      return toInteger(toNumber(results[0]) ?? 0) !== 0
    },
  }),
  CreateAllowed: (run, type) => ({
    createAllowed: (sim, x, y, how) =>
      run(typeof how === 'number' ? sim.indexOf(how) : MODES[how], x, y, type)?.[0] === true,
  }),
  Create: (run, type) => ({ create: (sim, id, x, y, variant) => run(sim.indexOf(id), x, y, type, variant) }),
  ChangeType: (run) => ({
    changeType: ({ indexOf, fields }, id, from, to) =>
      run(indexOf(id), Math.round(fields.x[id]), Math.round(fields.y[id]), from, to),
  }),
  CtypeDraw: (run) => ({ ctypeDraw: (sim, id, type, variant) => run(sim.indexOf(id), type, variant) }),
}

export type Hooks = ReturnType<typeof createHooks>

/** Puts Lua functions into elements' rules. */
export function createHooks({ sim: { elements }, callback, override }: Host) {
  /** The rules as they were before the first script. */
  const originals = new Map<string, ElementRules>()

  function change(type: number, name: HookName, rules: ElementRules) {
    const key = overrideKey(type, name)
    const element = elements.get(type)
    const before = Object.fromEntries(Object.keys(rules).map((rule) => [rule, element[rule as keyof ElementRules]]))
    if (!originals.has(key)) originals.set(key, before)
    override(key, () => elements.set(type, before))
    elements.set(type, rules)
  }

  return {
    /** A function installs it and `false` removes it. Powder Toy ignores any other value. */
    set(type: number, name: HookName, value: LuaValue, mode = 0) {
      const original = originals.get(overrideKey(type, name))
      if (value === false && original) change(type, name, original)
      if (!isFunction(value) || type === 0) return
      const source = `the ${name} of ${elements.get(type, 'identifier')}`
      change(
        type,
        name,
        RULES[name](callback(value, source, name === 'Graphics' ? 'picture' : 'simulation'), type, mode),
      )
    },
    forget(type: number) {
      for (const name of HOOK_NAMES) originals.delete(overrideKey(type, name))
    },
  }
}
