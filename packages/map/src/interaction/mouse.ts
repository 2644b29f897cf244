import type { Input, RawEvents } from '@siltkit/input'
import type { Camera, Point } from '../types'

/** In the order of their numbers, from 1. */
export const BUTTONS = ['left', 'middle', 'right', 'back', 'forward'] as const
const INPUT_NAMES = ['MouseLeft', 'MouseMiddle', 'MouseRight', 'MouseBack', 'MouseForward']

/** After every listener that might cancel an event. */
const LAST = { priority: Number.NEGATIVE_INFINITY }

/** For one button in one step: the pixels of the map at which each test holds. */
export type Spots = Record<'hover' | 'trigger' | 'press' | 'repeat' | 'release' | 'click', readonly Point[]>

const NOWHERE: Spots = { hover: [], trigger: [], press: [], repeat: [], release: [], click: [] }

const repeatsAt = (steps: number) => steps === 1 || (steps >= 24 && steps % 6 === 0)

export type Mouse = ReturnType<typeof createMouse>

/** Turns the pointer's events that nobody cancelled into one reading for each step. */
export function createMouse(input: Input | undefined, camera: Camera) {
  const buttons = INPUT_NAMES.map((name) => ({
    name,
    downs: [] as Point[],
    ups: [] as Point[],
    stepsHeld: 0,
    spots: NOWHERE,
  }))
  /** Where the pointer was last heard. If it is elsewhere now, a widget took the move. */
  let heard: Point | undefined

  function hearDown(event: RawEvents['mousedown']) {
    heard = event
    buttons[event.button - 1].downs.push(event)
  }

  function hearUp(event: RawEvents['mouseup']) {
    const button = buttons[event.button - 1]
    // Input does not count a button as down if its press was cancelled.
    if (event.reason !== 'normal' || !button || !input?.isDown(button.name)) return
    heard = event
    button.ups.push(event)
  }

  const stops = input && [
    input.listen('mousedown', hearDown, LAST),
    input.listen('mouseup', hearUp, LAST),
    input.listen('mousemove', (event) => (heard = event), LAST),
    input.listen('blur', () => (heard = undefined), LAST),
  ]

  const onMap = (points: readonly Point[]) =>
    points
      .filter(({ x, y }) => x >= 0 && y >= 0 && x < camera.width && y < camera.height)
      .map(({ x, y }) => camera.toMap(x, y))

  function read() {
    if (!input) return
    const { present, x, y } = input.pointer
    const hover = onMap(present && heard?.x === x && heard.y === y ? [heard] : [])
    for (const button of buttons) {
      const isFresh = button.downs.length > 0
      const isHeld = (isFresh || button.stepsHeld > 0) && input.isDown(button.name)
      const trigger = onMap(button.downs.splice(0))
      const release = onMap(button.ups.splice(0))
      button.stepsHeld = isHeld ? (isFresh ? 1 : button.stepsHeld + 1) : 0
      const press = isHeld ? [...hover, ...trigger] : trigger
      const repeat = isFresh || repeatsAt(button.stepsHeld) ? press : []
      button.spots = { hover, trigger, press, repeat, release, click: release }
    }
  }

  return {
    read,
    spots: (button = 0) => buttons[button].spots,
    dispose() {
      for (const stop of stops ?? []) stop()
    },
  }
}
