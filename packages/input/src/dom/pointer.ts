import type { MouseButton, PointerType } from '../events/events'
import { aimOf, isForField } from './aim'
import { readFlags } from './read-event'
import type { Source } from './source'

/** Each button's bit in `PointerEvent.buttons`, where right comes before middle. */
const BITS = [1, 4, 2, 8, 16]

const typeOf = ({ pointerType }: PointerEvent): PointerType =>
  pointerType === 'touch' || pointerType === 'pen' ? pointerType : 'mouse'

/** Capturing on the pressed element and not the target lets a button inside the target still get its click. */
function capture(event: PointerEvent) {
  const aim = aimOf(event)
  // A made-up or locked pointer cannot be captured, nor can a removed element capture one. Trying would throw.
  const canCapture = event.isTrusted && aim.isConnected && !aim.ownerDocument.pointerLockElement
  if (canCapture) aim.setPointerCapture(event.pointerId)
}

/** Returns the function that abandons the drag under way. */
export function readPointer({ target, on, spy, push, mac, locate }: Source) {
  /** The pointer that has a button down. All others are ignored until it lets go. */
  let drag: { pointerId: number; buttons: number } | undefined
  let last: { x: number; y: number } | undefined

  const read = (event: PointerEvent) => ({
    ...readFlags(event, mac),
    ...locate(event),
    pointerType: typeOf(event),
  })
  const isDragging = (event: PointerEvent) => event.pointerId === drag?.pointerId
  const isFollowed = (event: PointerEvent) => (drag ? isDragging(event) : !isFurtherFinger(event))
  const isFurtherFinger = (event: PointerEvent) => event.pointerType === 'touch' && !event.isPrimary

  function moveTo(event: PointerEvent) {
    const point = read(event)
    if (point.x !== last?.x || point.y !== last.y) push({ type: 'mousemove', ...point })
    last = point
  }

  /** Only the first down and the last up have events of their own. Those between come as moves. */
  function compareButtons(event: PointerEvent) {
    if (!drag) return
    for (const [at, bit] of BITS.entries())
      if ((event.buttons ^ drag.buttons) & bit)
        push({ type: event.buttons & bit ? 'mousedown' : 'mouseup', button: (at + 1) as MouseButton, ...read(event) })
    drag.buttons = event.buttons
  }

  function abandon() {
    if (drag) push({ type: 'mouseup', reason: 'blur' })
    drag = undefined
  }

  on(target, 'pointerdown', (event) => {
    if (!isFollowed(event) || isForField(event)) return
    abandon()
    target.focus({ preventScroll: true })
    capture(event)
    drag = { pointerId: event.pointerId, buttons: 0 }
    moveTo(event)
    compareButtons(event)
  })

  on(target, 'pointermove', (event) => {
    if (!isFollowed(event)) return
    // The release went elsewhere, as to a context menu.
    if (event.buttons === 0) abandon()
    const points = event.getCoalescedEvents?.() ?? []
    for (const point of points.length > 0 ? points : [event]) moveTo(point)
    compareButtons(event)
  })

  on(target, 'pointerup', (event) => {
    if (!isDragging(event)) return
    moveTo(event)
    compareButtons(event)
    drag = undefined
  })

  on(target, 'pointerleave', (event) => {
    if (drag || isFurtherFinger(event)) return
    last = undefined
    push({ type: 'mouseleave', time: event.timeStamp })
  })

  // When the pressed element is removed, the target does not hear of the lost capture.
  for (const type of ['pointercancel', 'lostpointercapture'] as const)
    spy(type, (event) => isDragging(event) && abandon())

  return abandon
}
