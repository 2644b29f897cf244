import type { RawEvents } from '@siltkit/input'
import type { Host } from '../host/host'
import { isOnScreen, nearestOnScreen } from '../interface/placement'
import type { Stage } from '../interface/stage'
import { modifierBitsOf } from './modifiers'

/** In the order of their numbers. */
export const MOUSE_UP_REASONS = ['normal', 'blur', 'drawend'] as const

/** Mods hear input before the widgets do. */
const PRIORITY = 200

/** Turns the input's events into Lua's, and tells mods where the pointer is. */
export function installInputEvents({ handlers, define, defineLive, drive }: Host, stage: Stage) {
  const { input, pointOf, moveOf, readKey } = stage
  const { offer, send } = handlers
  /** The buttons that went down on Powder Toy's screen. The rest of the page is the application's alone. */
  const held = new Set<number>()

  const on = <Type extends keyof RawEvents>(type: Type, listener: (event: RawEvents[Type]) => boolean) =>
    drive({ dispose: input.listen(type, listener, { priority: PRIORITY }) })

  const keyArguments = (event: RawEvents['keypress' | 'keyrelease'], isRepeat: boolean) => [
    ...readKey(event),
    ...[isRepeat, event.shift, event.ctrl, event.alt],
  ]

  on('keypress', (event) => offer('keypress', ...keyArguments(event, event.repeat)))
  on('keyrelease', (event) => (event.forced ? send : offer)('keyrelease', ...keyArguments(event, false)))
  on('textinput', ({ text }) => offer('textinput', text))
  on('textediting', ({ text }) => offer('textediting', text))
  on('blur', () => send('blur'))

  on('mousedown', (event) => {
    if (!isOnScreen(pointOf(event))) return true
    held.add(event.button)
    return offer('mousedown', ...pointOf(event), event.button)
  })
  on('mouseup', (event) => {
    const reason = MOUSE_UP_REASONS.indexOf(event.reason)
    if (event.reason === 'normal')
      return !held.delete(event.button) || offer('mouseup', ...pointOf(event), event.button, reason)
    if (event.reason === 'drawend') return send('mouseup', ...pointOf(event), 0, reason)
    held.clear()
    return send('mouseup', 0, 0, 0, reason)
  })
  on('mousemove', (event) => (held.size === 0 && !isOnScreen(pointOf(event))) || offer('mousemove', ...moveOf(event)))
  on('mousewheel', (event) => !isOnScreen(pointOf(event)) || offer('mousewheel', ...pointOf(event), event.steps))

  const mousePosition = () => (held.size > 0 ? pointOf(input.pointer) : nearestOnScreen(pointOf(input.pointer)))
  const getModifiers = () => modifierBitsOf(input.modifiers)

  define('evt', { getModifiers, getmodifiers: getModifiers })
  define('ui', { mousePosition })
  defineLive('tpt', { mousex: { get: () => mousePosition()[0] }, mousey: { get: () => mousePosition()[1] } })
}
