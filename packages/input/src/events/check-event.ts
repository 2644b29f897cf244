import { isGamepadButton, isKeyCode } from '../buttons/names'
import { checkFields, FINITE, lookUp, ofType, oneOf, PLAYER, type Rule, type Rules, SHARE, whole } from '../check'
import { mapValues } from '../map-values'
import { NO_FLAGS } from '../state/state'
import type { FedEvent } from './events'

/** Each step is a press of its own, so an absurd turn would stall the frame. */
export const MAX_WHEEL_STEPS = 1000

const code: Rule = ['a place on the keyboard, such as "KeyA"', isKeyCode]
const button: Rule = ['a gamepad button, such as "GamepadSouth"', isGamepadButton]
const text = ofType('string')
const position = { x: FINITE, y: FINITE }

const OPTIONAL: Rules = {
  ...position,
  ...mapValues({ ...NO_FLAGS, repeat: false, forced: false }, () => ofType('boolean')),
  time: FINITE,
  key: text,
  player: PLAYER,
  pointerType: oneOf('mouse', 'touch', 'pen'),
  reason: oneOf('normal', 'blur', 'drawend'),
}

const REQUIRED: Record<FedEvent['type'], Rules> = {
  keypress: { code },
  keyrelease: { code },
  textinput: { text },
  textediting: { text },
  mousedown: {},
  mouseup: {},
  mousemove: position,
  mousewheel: { steps: whole(-MAX_WHEEL_STEPS, MAX_WHEEL_STEPS) },
  mouseleave: {},
  pinch: { scale: FINITE, dx: FINITE, dy: FINITE, centerX: FINITE, centerY: FINITE },
  gamepaddown: { button },
  gamepadup: { button },
  gamepadmove: { button, value: SHARE },
  gamepads: { players: ['a list of players', (list: never[]) => Array.isArray(list) && list.every(PLAYER[1])] },
  focuslost: {},
}

/** Throws an error that names the first field that is wrong. */
export function checkEvent(event: FedEvent) {
  const type = event?.type
  const optional = { ...OPTIONAL, button: whole(type === 'mouseup' ? 0 : 1, 5) }
  checkFields(`a "${type}" event`, event, optional, lookUp('an event to feed', REQUIRED, type))
}
