import type { FedEvent, FedOf } from '../events/events'
import type { DeviceContext } from './device'
import { createGamepad } from './gamepad'
import { createKeyboard } from './keyboard'
import { createMouse } from './mouse'

/** Returns the function that hands an event to its device. */
export function createDispatcher(context: DeviceContext) {
  const keyboard = createKeyboard(context)
  const mouse = createMouse(context)
  const gamepad = createGamepad(context)

  const routes: { [Type in FedEvent['type']]: (event: FedOf<Type>) => void } = {
    keypress: keyboard.press,
    keyrelease: keyboard.release,
    mousedown: mouse.press,
    mouseup: mouse.release,
    mousemove: mouse.move,
    mousewheel: mouse.turnWheel,
    mouseleave: mouse.leave,
    gamepaddown: gamepad.press,
    gamepadup: gamepad.release,
    focuslost() {
      for (const device of [mouse, gamepad, keyboard]) device.releaseAll()
    },
  }

  return (event: FedEvent) => {
    context.state.time = event.time ?? context.state.time
    mouse.catchUp(event)
    keyboard.catchUp(event)
    routes[event.type](event as never)
  }
}
