import type { Rect, Vector } from '@siltkit/elements'
import type { Turn } from '@siltkit/elements/editor'
import type { RawEvents } from '@siltkit/input'
import { RIM } from '../../field/rim'
import type { Studio } from '../studio'
import { watchHeld } from './held'

const LEFT = 1
/** A stroke that has come less far than this, in CSS pixels, was only the first finger of a pinch. */
const PINCH_SLIP = 48

const areaBetween = (a: Vector, b: Vector): Rect => ({
  x: Math.min(a.x, b.x),
  y: Math.min(a.y, b.y),
  width: Math.abs(a.x - b.x) + 1,
  height: Math.abs(a.y - b.y) + 1,
})

export type Hand = ReturnType<typeof createHand>

/** What the pointer does on the field: it draws, selects, places a piece or aims the zoom. */
export function createHand(studio: Studio) {
  const { input, ui, editor, field, notices } = studio
  const { pointer, zoom, clipboard, history } = editor
  /** The press that is under way. */
  let press: { readonly button: number; readonly from: Vector } | undefined
  /** What to do with the next selection, as soon as it is made. */
  let pending: 'copy' | 'cut' | undefined

  const pixelAt = (point: Vector) => zoom.pixelAt(field.pixelAt(point))

  /** The window is moved in from the rim, which is not shown. */
  function aim(at: Vector, size?: number) {
    zoom.aim(at, size)
    const { x, factor } = zoom.window
    zoom.set({ window: { x: x > 0 ? x - 2 * RIM : 2 * RIM, y: 2 * RIM, factor } })
  }

  function enter(state: typeof hand.state) {
    pointer.cancel()
    press = pending = hand.selection = undefined
    hand.state = state
  }

  function rest() {
    if (hand.state === 'aiming') zoom.set({ enabled: false })
    enter('drawing')
  }

  function take(how: 'copy' | 'cut') {
    const area = hand.selection
    enter(area ? 'drawing' : 'selecting')
    if (!area) pending = how
    else {
      clipboard[how]({ area })
      startPasting()
    }
  }

  function startPasting() {
    if (clipboard.piece) enter('pasting')
    else notices.tell('There is nothing to paste. Select a part of the field, and copy it.')
  }

  function onDown(event: RawEvents['mousedown']) {
    if (press || !field.contains(event)) return
    if (hand.state !== 'drawing' && event.button !== LEFT) return rest()
    press = { button: event.button, from: pixelAt(event) }
    if (hand.state === 'drawing') pointer.press(field.pixelAt(event), { ...event, ctrl: event.ctrl || event.meta })
    else onMove(event)
  }

  function onMove(event: RawEvents['mousedown' | 'mousemove']) {
    if (hand.state === 'aiming' && field.contains(event)) aim(field.pixelAt(event))
    if (!press) return
    if (hand.state === 'selecting') hand.selection = areaBetween(press.from, pixelAt(event))
    // Mods are told that the stroke has ended at the edge of the zoom window.
    else if (pointer.move(field.pixelAt(event), event)) input.feed({ type: 'mouseup', reason: 'drawend' })
  }

  function onUp(event: RawEvents['mouseup']) {
    if (event.reason !== 'normal') pointer.cancel()
    else if (event.button !== press?.button) return
    else if (hand.state === 'drawing') pointer.release()
    else if (hand.state === 'aiming') enter('drawing')
    else if (hand.state === 'pasting') place(pixelAt(event))
    else if (pending) take(pending)
    press = undefined
  }

  function place(centre: Vector) {
    const leftOut = clipboard.paste(clipboard.cornerFor(centre))
    const lost = leftOut.filter(({ why }) => why !== 'outside').reduce((sum, { count }) => sum + count, 0)
    if (lost > 0) notices.warn(`${lost} parts of the piece could not be placed.`)
    enter('drawing')
  }

  function onPinch({ scale, dx, dy, centerX, centerY }: RawEvents['pinch']) {
    const { stroke } = pointer
    const hasDrawn = stroke && stroke.mode !== 'line' && stroke.mode !== 'box' && stroke.tool.kind !== 'interface'
    const length = stroke ? Math.hypot(stroke.to.x - stroke.from.x, stroke.to.y - stroke.from.y) : 0
    if (hasDrawn && length * field.placement().scale < PINCH_SLIP) history.undo()
    pointer.cancel()
    press = undefined
    field.magnify(scale, { x: centerX - dx, y: centerY - dy }, { x: dx, y: dy })
  }

  function startAiming() {
    enter('aiming')
    const { x, y, width, height } = field.placement().bounds
    aim(field.pixelAt(field.contains(input.pointer) ? input.pointer : { x: x + width / 3, y: y + height / 2 }))
  }

  const stops = [
    input.listen('mousedown', onDown),
    input.listen('mousemove', onMove),
    input.listen('mouseup', onUp),
    input.listen('pinch', onPinch),
  ]

  const hand = {
    state: 'drawing' as 'drawing' | 'selecting' | 'pasting' | 'aiming',
    selection: undefined as Rect | undefined,
    /** The place on the field that the pointer is on, which may be in the zoom window. */
    pointed() {
      const { pointer } = input
      const isOver = pointer.present && !ui.hovered && ui.windows.length === 0 && field.contains(pointer)
      return isOver ? field.pixelAt(pointer) : undefined
    },
    rest,
    take,
    startPasting,
    turn: (turn: Turn) => hand.state === 'pasting' && clipboard.turn(turn),
    toggleSelecting: () => (hand.state === 'selecting' ? rest() : enter('selecting')),
    toggleZoom() {
      if (!zoom.enabled) return startAiming()
      zoom.set({ enabled: false })
      if (hand.state === 'aiming') rest()
    },
    resizeScope(steps: number) {
      const { x, y, size } = zoom.scope
      aim({ x: x + (size >> 1), y: y + (size >> 1) }, size + 2 * steps)
    },
    update: watchHeld(studio, 'zoom', (isDown): void => {
      if (isDown) startAiming()
      else if (hand.state === 'aiming') rest()
    }),
    dispose() {
      for (const stop of stops) stop()
    },
  }
  return hand
}
