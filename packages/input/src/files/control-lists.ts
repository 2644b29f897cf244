import type { Buttons } from '../bindings/types'
import { check, within } from '../check'
import type { Internals } from '../internals'
import { mapValues } from '../map-values'
import { OBJECT } from './read-json'

/** The buttons of each control, as they are stored. */
export type ControlLists = Readonly<Record<string, Buttons>>

export const listsOf = ({ controls }: Internals) => mapValues(controls, ({ chords }) => chords.map(({ text }) => text))

/** Changes all of these controls or, if anything is wrong, none. An empty list leaves a control unbound. */
export function applyLists({ controlNamed, triggerOf }: Internals, lists: ControlLists) {
  check('controls', lists, OBJECT)
  const changes = Object.entries(lists).map(([name, buttons]) => {
    const { phase, chords } = controlNamed(name)
    const isEmpty = Array.isArray(buttons) && buttons.length === 0
    return [chords, isEmpty ? [] : within(`the control "${name}"`, () => triggerOf(phase, buttons).chords)]
  })
  for (const [chords, next] of changes) {
    chords.length = 0
    for (const chord of next) chords.push(chord)
  }
}
