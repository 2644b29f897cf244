import { presetOf } from '@siltkit/elements'
import { gameOfLife } from '@siltkit/elements/catalogue'
import type { Rebinding } from '@siltkit/input/rebinding'
import { messageOf } from '../../app/errors'
import { lastingNotes } from '../../storage/notes'
import type { Notices } from '../panels/notices'
import type { Studio } from '../studio'

const VERSION = 1
const CHECKED_EVERY = 30

export function loadKeys(rebinding: Pick<Rebinding, 'restore'>, notices: Notices) {
  const saved = lastingNotes.read('controls')
  try {
    if (saved) rebinding.restore(saved)
  } catch (error) {
    notices.warn(`Your keys could not be read. ${messageOf(error)}`)
  }
}

export function saveKeys(rebinding: Pick<Rebinding, 'save'>, notices: Notices) {
  if (!lastingNotes.write('controls', rebinding.save()))
    notices.warn("The keys will not be kept: the browser's storage is full or blocked.")
}

function preferencesOf({ sim, editor, field }: Studio) {
  const { shape, radiusX, radiusY, color, favourites } = editor.settings
  return {
    version: VERSION,
    editor: { shape, radiusX, radiusY, color, favourites },
    display: { preset: presetOf(field.painter.display) ?? 'fire', decorations: field.painter.display.decorations },
    lifeRules: gameOfLife(sim).customRules.map(({ name, notation, color, fadedColor }) => ({
      name,
      rule: notation,
      color,
      fadedColor,
    })),
  }
}

function apply({ sim, editor, field }: Studio, stored: ReturnType<typeof preferencesOf>) {
  if (stored.version !== VERSION) throw new Error('They are from another version of Silt.')
  editor.configure(stored.editor)
  field.painter.configure(stored.display)
  for (const rule of stored.lifeRules) gameOfLife(sim).addRule(rule)
}

/** Gives the player back their brush, favourites, display and rules of Life, and stores them when they change. */
export function keepPreferences(studio: Studio) {
  const stored = lastingNotes.read('preferences')
  try {
    if (stored) apply(studio, JSON.parse(stored))
  } catch (error) {
    studio.notices.warn(`Your preferences could not be read. ${messageOf(error)}`)
  }

  let last = JSON.stringify(preferencesOf(studio))
  function store() {
    const now = JSON.stringify(preferencesOf(studio))
    if (now !== last) lastingNotes.write('preferences', now)
    last = now
  }
  studio.scene.every(CHECKED_EVERY, store)
  studio.scene.listen('end', studio.input.listen('close', store))
  return store
}
