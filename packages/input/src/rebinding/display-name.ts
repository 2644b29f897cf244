import type { Chord } from '../buttons/chord'
import { usKey } from '../buttons/key-names'
import { isCharacter } from '../buttons/names'

/** What each place types, as `navigator.keyboard.getLayoutMap()` gives it. */
export type Layout = Pick<ReadonlyMap<string, string>, 'get'>

export const typedBy = (name: string, layout?: Layout) =>
  [layout?.get(name) ?? usKey(name)].find((key) => isCharacter(key) && !name.startsWith('Numpad'))

function labelOf(name: string, mac: boolean, layout?: Layout) {
  const typed = typedBy(name, layout)
  // The capital of ß is two letters.
  if (typed) return isCharacter(typed.toUpperCase()) ? typed.toUpperCase() : typed
  return name
    .replace(/^(Shift|Control|Alt|Meta|Arrow|Mouse)(Left|Right|Up|Down|Middle)$/, '$2$1')
    .replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ')
    .replace('Control', 'Ctrl')
    .replace('Dpad', 'D-pad')
    .replace(/Alt|Meta/, (key) => (mac ? (key === 'Alt' ? 'Option' : 'Cmd') : key))
}

export const displayName = ({ held, button }: Chord, mac: boolean, layout?: Layout) =>
  [...held, button].map((name) => labelOf(name, mac, layout)).join('+')
