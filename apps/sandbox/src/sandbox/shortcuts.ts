import { addEntity, removeEntity } from 'bitecs'
import type { App } from '../app/app'
import type { Session } from './session'

export function bindShortcuts({ world, input }: App, session: Session) {
  const owner = addEntity(world)
  input.onDown(owner, 'Space', session.togglePause)
  input.onDown(owner, 'f', session.step)
  input.onDown(owner, 'e', session.toggleEraser)
  input.onDown(owner, ['BracketLeft', 'WheelDown'], () => session.resizeBrush(-1))
  input.onDown(owner, ['BracketRight', 'WheelUp'], () => session.resizeBrush(1))
  // Strokes listen to raw events. Only a binding keeps the browser from opening its menu or selecting text.
  input.onDown(owner, ['MouseLeft', 'MouseRight'], () => {})
  return { dispose: () => removeEntity(world, owner) }
}
