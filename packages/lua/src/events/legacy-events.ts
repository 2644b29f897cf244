import type { Callback } from '../host/callbacks'
import type { EventType } from '../host/handlers'
import type { Host } from '../host/host'
import type { Stage } from '../interface/stage'
import type { LuaFunction, Native } from '../vm/values'
import { MOUSE_UP_REASONS } from './input-events'
import { modifierBitsOf } from './modifiers'
import { SCAN_CODES } from './sdl-codes'

/** Calls one old handler from several of today's events. */
type Adapter = Partial<Record<EventType, (...args: never[]) => ReturnType<Callback>>>

const KIND = { wheel: 0, down: 1, up: 2, held: 3, blur: 4, drawend: 5 }
const RIGHT_BUTTON = { now: 3, old: 4 }

/** By scan code: the keys that SDL 1 numbered otherwise. */
const OLD_KEYS = new Map(
  Object.entries({
    ...{ UP: 273, DOWN: 274, RIGHT: 275, LEFT: 276 },
    ...{ RSHIFT: 303, LSHIFT: 304, RCTRL: 305, LCTRL: 306, RALT: 307, LALT: 308 },
  }).map(([place, key]) => [SCAN_CODES[place], key]),
)

const UNSHIFTED = "abcdefghijklmnopqrstuvwxyz`1234567890-=[]\\;',./"
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ~!@#$%^&*()_+{}|:"<>?'

function characterOf(key: number, shift: boolean) {
  if (key > 255) return ''
  return (shift && SHIFTED[UNSHIFTED.indexOf(String.fromCharCode(key))]) || Uint8Array.of(key)
}

function adaptMouse(handler: Callback): Adapter {
  const oldButton = (button: number) => (button === RIGHT_BUTTON.now ? RIGHT_BUTTON.old : button)
  let position = [0, 0]
  let held: number | undefined

  return {
    mousedown(x: number, y: number, button: number) {
      position = [x, y]
      held = oldButton(button)
      return handler(x, y, held, KIND.down, 0)
    },
    mouseup(x: number, y: number, button: number, reasonNumber: number) {
      const reason = MOUSE_UP_REASONS[reasonNumber]
      const last = held
      if (reason !== 'drawend') held = undefined
      if (reason === 'normal') return handler(x, y, oldButton(button), KIND.up, 0)
      return last === undefined ? undefined : handler(...position, last, KIND[reason], 0)
    },
    mousemove(x: number, y: number) {
      position = [x, y]
      return undefined
    },
    mousewheel: (x: number, y: number, steps: number) => handler(x, y, 0, KIND.wheel, steps),
    tick: () => (held === undefined ? undefined : handler(...position, held, KIND.held, 0)),
  }
}

/** `tpt.register_mouseclick`, `tpt.register_keypress` and their kin. */
export function installLegacyEvents({ define, callback, handlers }: Host, { input }: Stage) {
  function adaptKeys(handler: Callback): Adapter {
    const tell = (key: number, scan: number, shift: boolean, kind: number) =>
      handler(characterOf(key, shift), OLD_KEYS.get(scan) ?? key, modifierBitsOf(input.modifiers), kind)
    return {
      keypress: (key: number, scan: number, isRepeat: boolean, shift: boolean) =>
        isRepeat ? undefined : tell(key, scan, shift, KIND.down),
      keyrelease: (key: number, scan: number) => tell(key, scan, false, KIND.up),
    }
  }

  function defineFamily(names: readonly string[], adapt: (handler: Callback) => Adapter) {
    const adapters = new WeakMap<LuaFunction, Adapter>()
    const typesOf = (adapter: Adapter = {}) => Object.keys(adapter) as EventType[]

    const register: Native = (args) => {
      const handler = args.function(1)
      const known = adapters.get(handler)
      if (typesOf(known).some((type) => handlers.has(type, known))) return
      const adapter = adapt(callback(handler, `the ${names[0]} handler`))
      adapters.set(handler, adapter)
      for (const type of typesOf(adapter)) handlers.add(type, adapter, adapter[type] as Callback)
    }
    const unregister: Native = (args) => {
      const adapter = adapters.get(args.function(1))
      for (const type of typesOf(adapter)) handlers.remove(type, adapter)
    }
    for (const name of names) define('tpt', { [`register_${name}`]: register, [`unregister_${name}`]: unregister })
  }

  defineFamily(['mouseclick', 'mouseevent'], adaptMouse)
  defineFamily(['keypress', 'keyevent'], adaptKeys)
}
