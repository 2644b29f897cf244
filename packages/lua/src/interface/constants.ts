import { MOUSE_UP_REASONS } from '../events/input-events'
import { MODIFIER_BITS } from '../events/modifiers'
import { fromRuns } from '../events/runs'
import { KEY_CODES, SCAN_CODES } from '../events/sdl-codes'
import type { Host } from '../host/host'
import { numbered } from '../host/natives'

const prefixed = (prefix: string, values: Readonly<Record<string, number>>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]))

export function installInterfaceConstants({ define }: Host) {
  const reasons = MOUSE_UP_REASONS.map((reason) => reason.toUpperCase())
  define('ui', {
    ...prefixed('SDLK_', KEY_CODES),
    ...prefixed('SDL_SCANCODE_', SCAN_CODES),
    ...prefixed('KMOD_', MODIFIER_BITS),
    ...prefixed('SDL_BUTTON_', fromRuns({ 1: 'LEFT MIDDLE RIGHT X1 X2' })),
    ...numbered('MOUSEUP_', reasons),
    ...numbered('MOUSE_UP_', ['NORMAL', 'BLUR', 'DRAW_END']),
    SDL_NUM_SCANCODES: 512,
    NUM_TOOLINDICES: 4,
  })
}
