import type { FedEvent, FedOf, Queued } from '../events/events'
import type { Send } from '../events/raw-listeners'
import type { Hooks } from '../internals'
import { createGamepad } from './gamepad'
import { createKeyboard } from './keyboard'
import { createMouse } from './mouse'
import type { Presses } from './presses'
import type { State } from './state'

/** Hands each event to its device. A device knows what is physically down, and so gives each down exactly one up. */
export function createDispatcher(state: State, send: Send, presses: Presses, hooks: Hooks) {
  const keyboard = createKeyboard(state, send, presses)
  const mouse = createMouse(state, send, presses)
  const gamepad = createGamepad(state, presses)

  const sendText = ({ type, text }: FedOf<'textinput' | 'textediting'>) => state.textMode && send(type, { text })

  const routes: { [Type in FedEvent['type']]: (event: FedOf<Type>) => void } = {
    ...keyboard.routes,
    ...mouse.routes,
    ...gamepad.routes,
    textinput: sendText,
    textediting: sendText,
    pinch: ({ scale, dx, dy, centerX, centerY }) => send('pinch', { scale, dx, dy, centerX, centerY }),
    focuslost() {
      for (const device of [mouse, gamepad, keyboard]) device.releaseAll()
      state.history = []
    },
  }

  function dispatch(event: Queued) {
    state.muted = Boolean(event.dropped)
    state.time = event.time ?? state.time
    mouse.catchUp(event)
    keyboard.catchUp(event)
    state.muted ||= Boolean(hooks.claims?.(event))
    routes[event.type](event as never)
  }

  return { dispatch, mouse }
}
