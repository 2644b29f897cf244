import { isForField } from './aim'
import type { Source } from './source'

/** Follows the two fingers that have been down the longest. */
export function readPinch({ target, on, spy, push, locate }: Source) {
  const fingers = new Map<number, { x: number; y: number }>()

  function measure() {
    const [a, b] = fingers.values()
    return b && { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, gap: Math.hypot(a.x - b.x, a.y - b.y) || 1 }
  }

  on(target, 'pointerdown', (event) => {
    if (event.pointerType === 'touch' && !isForField(event)) fingers.set(event.pointerId, locate(event))
  })

  on(target, 'pointermove', (event) => {
    if (!fingers.has(event.pointerId)) return
    const before = measure()
    fingers.set(event.pointerId, locate(event))
    if (!before) return
    const { x, y, gap } = measure()
    const change = { scale: gap / before.gap, dx: x - before.x, dy: y - before.y }
    if (change.dx || change.dy) push({ type: 'pinch', centerX: x, centerY: y, ...change })
  })

  for (const type of ['pointerup', 'pointercancel'] as const) spy(type, (event) => fingers.delete(event.pointerId))
}
