import { mouseName, wheelName } from '../buttons/names'
import type { FedEvent, FedOf, MouseButton } from '../events/events'
import type { DeviceContext } from './device'
import { momentOf } from './state'

/** The one pointer, which a mouse, a finger or a pen may drive. */
export function createMouse({ state, send, presses }: DeviceContext) {
  const down = new Set<MouseButton>()
  let dx = 0
  let dy = 0

  const here = () => ({ ...momentOf(state), pointerType: state.pointer.type })

  function setPresent(present: boolean) {
    state.pointer = { ...state.pointer, present }
  }

  function releaseAll() {
    if (down.size === 0) return
    send({ type: 'mouseup', ...here(), x: 0, y: 0, button: 0, reason: 'blur' }, false)
    for (const button of down) presses.end(mouseName(button), { forced: true })
    down.clear()
  }

  return {
    /** Before every event, of any device: takes the position from it. */
    catchUp(event: FedEvent) {
      const before = state.pointer
      const { x = before.x, y = before.y } = event
      const type = ('pointerType' in event && event.pointerType) || before.type
      dx = x - before.x
      dy = y - before.y
      state.pointer = { x, y, type, present: before.present }
    },
    move() {
      setPresent(true)
      send({ type: 'mousemove', ...here(), dx, dy })
    },
    leave() {
      if (!state.pointer.present) return
      setPresent(false)
      send({ type: 'mouseleave', ...here() }, false)
    },
    press({ button = 1 }: FedOf<'mousedown'>) {
      if (down.has(button)) return
      down.add(button)
      setPresent(true)
      if (send({ type: 'mousedown', ...here(), button })) presses.start([mouseName(button)])
    },
    release({ button = 1, reason = 'normal' }: FedOf<'mouseup'>) {
      if (reason === 'blur') releaseAll()
      else if (reason === 'drawend') send({ type: 'mouseup', ...here(), button: 0, reason }, false)
      else if (button !== 0 && down.delete(button))
        presses.end(mouseName(button), { cancelled: !send({ type: 'mouseup', ...here(), button, reason }) })
    },
    turnWheel({ steps }: FedOf<'mousewheel'>) {
      if (!send({ type: 'mousewheel', ...here(), steps })) return
      state.wheel += steps
      for (let step = 0; step < Math.abs(steps); step++) presses.pulse(wheelName(steps))
    },
    releaseAll,
  }
}
