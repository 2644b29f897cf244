import type { Vector } from '@siltkit/elements'
import { eraser, type Tool } from '@siltkit/elements/editor'
import type { Input } from '@siltkit/input'
import type { FieldView } from '../field/field-view'
import type { Session } from './session'

const LEFT = 1
const RIGHT = 3

/** Turns drags on the field into brush strokes. The left button uses the chosen tool, and the right one erases. */
export function createStrokes(input: Input, session: Session, field: FieldView) {
  let stroke: { readonly button: number; readonly tool: Tool; last: Vector } | undefined

  function extendTo(pixel: Vector) {
    if (!stroke) return
    session.brush.line(stroke.tool, stroke.last, pixel)
    stroke.last = pixel
  }

  const stops = [
    input.listen('mousedown', (event) => {
      const { button } = event
      if ((button !== LEFT && button !== RIGHT) || !field.contains(event)) return
      stroke = { button, tool: button === LEFT ? session.tool() : eraser, last: field.pixelAt(event) }
      extendTo(stroke.last)
    }),
    input.listen('mousemove', (event) => extendTo(field.pixelAt(event))),
    input.listen('mouseup', ({ button, reason }) => {
      if (reason !== 'normal' || button === stroke?.button) stroke = undefined
    }),
  ]

  return {
    /** A pointer that is held still keeps pouring. */
    pour: () => stroke && extendTo(stroke.last),
    dispose() {
      for (const stop of stops) stop()
    },
  }
}
