import type { ModifierKey } from '../events/events'

/** Each modifier's name in a chord, its flag in an event, and its keys, left first. */
export const MODIFIERS = [
  { name: 'Shift', flag: 'shift', keys: ['ShiftLeft', 'ShiftRight'] },
  { name: 'Ctrl', flag: 'ctrl', keys: ['ControlLeft', 'ControlRight'] },
  { name: 'Alt', flag: 'alt', keys: ['AltLeft', 'AltRight'] },
  { name: 'Meta', flag: 'meta', keys: ['MetaLeft', 'MetaRight'] },
] as const

export type ModifierFlags = { readonly [Flag in (typeof MODIFIERS)[number]['flag']]?: boolean }

/** The modifier that has this name or this key, if any. */
export const modifierOf = (button: string) =>
  MODIFIERS.find(({ name, keys }) => name === button || keys.some((key: ModifierKey) => key === button))

export const modifierNames = (flags: ModifierFlags) =>
  MODIFIERS.filter(({ flag }) => flags[flag]).map(({ name }) => name)
