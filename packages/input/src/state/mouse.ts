import { mouseName, wheelName } from '../buttons/names'
import type { FedEvent, FedOf, MouseButton } from '../events/events'
import type { Send } from '../events/raw-listeners'
import type { Pointer } from '../types'
import type { Presses } from './presses'
import type { State } from './state'

/** The one pointer, which a mouse, a finger or a pen may drive. */
export function createMouse(state: State, send: Send, presses: Presses) {
  const down = new Set<MouseButton>()
  let before = state.pointer

  const device = () => ({ pointerType: state.pointer.type })

  function setPresent(present: boolean) {
    state.pointer = { ...state.pointer, present }
  }

  function sendMoveFrom({ x, y }: Pointer) {
    send('mousemove', { ...device(), dx: state.pointer.x - x, dy: state.pointer.y - y })
  }

  function letGo() {
    send('mouseup', { ...device(), x: 0, y: 0, button: 0, reason: 'blur' }, false)
    for (const button of down) presses.end(mouseName(button), { forced: true })
    down.clear()
  }

  function releaseAll() {
    if (down.size > 0) letGo()
  }

  return {
    sendMoveFrom,
    letGo,
    releaseAll,
    /** Before every event, of any device: takes the position from it. */
    catchUp(event: FedEvent) {
      before = state.pointer
      const { x = before.x, y = before.y, pointerType = before.type } = event as FedOf<'mousedown'>
      state.pointer = { ...before, x, y, type: pointerType }
    },
    routes: {
      mousemove() {
        setPresent(true)
        sendMoveFrom(before)
      },
      mouseleave() {
        setPresent(false)
        if (before.present) send('mouseleave', device(), false)
      },
      mousedown({ button = 1 }: FedOf<'mousedown'>) {
        if (down.has(button)) return
        down.add(button)
        setPresent(true)
        if (send('mousedown', { ...device(), button })) presses.start([mouseName(button)])
      },
      mouseup({ button = 1, reason = 'normal' }: FedOf<'mouseup'>) {
        if (reason === 'blur') releaseAll()
        else if (reason === 'drawend') send('mouseup', { ...device(), button: 0, reason }, false)
        else if (button !== 0 && down.delete(button))
          presses.end(mouseName(button), { cancelled: !send('mouseup', { ...device(), button, reason }) })
      },
      mousewheel({ steps }: FedOf<'mousewheel'>) {
        if (!send('mousewheel', { ...device(), steps })) return
        state.wheel += steps
        for (let step = 0; step < Math.abs(steps); step++) presses.pulse(wheelName(steps))
      },
    },
  }
}
