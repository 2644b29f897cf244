import { isGamepadButton, isKeyCode } from '../buttons/names'
import type { FedEvent } from './events'

/** Each step is a press of its own, so an absurd turn would stall the frame. */
export const MAX_WHEEL_STEPS = 1000

interface Rule {
  readonly wanted: string
  accepts(value: unknown): boolean
}

const optional = ({ wanted, accepts }: Rule): Rule => ({
  wanted,
  accepts: (value) => value === undefined || accepts(value),
})
const text = (wanted: string, test: (value: string) => boolean): Rule => ({
  wanted,
  accepts: (value) => typeof value === 'string' && test(value),
})
const oneOf = (...values: unknown[]) =>
  optional({ wanted: `one of ${values.join(', ')}`, accepts: (value) => values.includes(value) })

const number: Rule = { wanted: 'a finite number', accepts: Number.isFinite }
const flag = oneOf(true, false)
const code = text('a place on the keyboard, such as "KeyA"', isKeyCode)
const gamepadButton = text('a gamepad button, such as "GamepadSouth"', isGamepadButton)
const steps: Rule = {
  wanted: `a whole number from -${MAX_WHEEL_STEPS} to ${MAX_WHEEL_STEPS}`,
  accepts: (value) => Number.isInteger(value) && Math.abs(Number(value)) <= MAX_WHEEL_STEPS,
}

const COMMON: Record<string, Rule> = {
  x: optional(number),
  y: optional(number),
  time: optional(number),
  pointerType: oneOf('mouse', 'touch', 'pen'),
  ...Object.fromEntries(
    ['shift', 'ctrl', 'alt', 'meta', 'altGraph', 'capsLock', 'numLock', 'repeat', 'forced'].map((name) => [name, flag]),
  ),
}

const FIELDS: Record<FedEvent['type'], Record<string, Rule>> = {
  keypress: { code, key: optional(text('a string', () => true)) },
  keyrelease: { code },
  mousedown: { button: oneOf(1, 2, 3, 4, 5) },
  mouseup: { button: oneOf(0, 1, 2, 3, 4, 5), reason: oneOf('normal', 'blur', 'drawend') },
  mousemove: { x: number, y: number },
  mousewheel: { steps },
  mouseleave: {},
  gamepaddown: { button: gamepadButton },
  gamepadup: { button: gamepadButton },
  focuslost: {},
}

/** Throws an error that names the first field that is wrong. */
export function checkEvent(event: FedEvent) {
  const type = event?.type
  if (!Object.hasOwn(FIELDS, type))
    throw new TypeError(`"${type}" is not an event to feed. The types are ${Object.keys(FIELDS).join(', ')}.`)
  for (const [field, { wanted, accepts }] of Object.entries({ ...COMMON, ...FIELDS[type] })) {
    const value: unknown = Reflect.get(event, field)
    if (accepts(value)) continue
    const shown = typeof value === 'string' ? `"${value}"` : String(value)
    throw new TypeError(`The ${field} of a "${type}" event must be ${wanted}, not ${shown}.`)
  }
}
