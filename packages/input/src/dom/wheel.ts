import { wheelName } from '../buttons/names'
import { MAX_WHEEL_STEPS } from '../events/check-event'
import { isForField } from './aim'
import { readFlags } from './read-event'
import type { Source } from './source'

/** A step is 100 pixels, 3 lines or a page. Counted in 300ths, small turns add up without rounding. */
const STEP = 300
const PARTS_BY_DELTA_MODE = [3, 100, 300]

export function readWheel({ target, on, spy, push, mac, isBound, locate }: Source) {
  let remainder = 0
  let ctrlIsReal = false

  function stepsOf(turn: number) {
    const isWhole = Math.abs(turn) >= STEP
    const sum = isWhole || turn * remainder < 0 ? turn : remainder + turn
    remainder = isWhole ? 0 : sum % STEP
    return Math.max(-MAX_WHEEL_STEPS, Math.min(Math.trunc(sum / STEP), MAX_WHEEL_STEPS))
  }

  function onWheel(event: WheelEvent) {
    if (isForField(event)) return
    const flags = readFlags(event, mac)
    flags.ctrl &&= ctrlIsReal
    const turn = PARTS_BY_DELTA_MODE[event.deltaMode] * -event.deltaY
    const steps = turn === 0 ? 0 : stepsOf(turn)
    const isSideways = turn === 0 && event.deltaX !== 0
    if (steps !== 0 || isSideways) push({ type: 'mousewheel', steps, ...flags, ...locate(event) })
    if (turn !== 0 && isBound([wheelName(turn)], flags)) event.preventDefault()
  }

  function noteCtrl({ ctrlKey }: KeyboardEvent | PointerEvent) {
    ctrlIsReal = ctrlKey
  }

  // A pinch on a touchpad comes as a wheel event with Ctrl set, so only other events can vouch for the key.
  for (const type of ['keydown', 'keyup', 'pointermove'] as const) spy(type, noteCtrl)
  on(target, 'wheel', onWheel, { passive: false })
}
