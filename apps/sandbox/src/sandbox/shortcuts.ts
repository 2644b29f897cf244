import type { Owner } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import type { Session } from './session'

export function bindShortcuts(input: Input, owner: Owner, session: Session) {
  input.onDown(owner, 'Space', session.togglePause)
  input.onDown(owner, 'f', session.step)
  input.onDown(owner, 'e', session.toggleEraser)
  input.onDown(owner, ['BracketLeft', 'WheelDown'], () => session.resizeBrush(-1))
  input.onDown(owner, ['BracketRight', 'WheelUp'], () => session.resizeBrush(1))
  // Strokes listen to raw events. Only a binding keeps the browser from opening its menu or selecting text.
  input.onDown(owner, ['MouseLeft', 'MouseRight'], () => {})
}
