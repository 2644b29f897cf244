import { GAMEPAD } from './names'

const RENAMED: Readonly<Record<string, string>> = { Esc: 'Escape', Return: 'Enter', Enter: 'NumpadEnter' }

const keyOf = (name: string) =>
  RENAMED[name] ??
  name
    .replace(/^[A-Z]$/, 'Key$&')
    .replace(/^\d$/, 'Digit$&')
    .replace(/^(Left|Right|Up|Down)$/, 'Arrow$&')
    .replace(/^(Left|Right)(.+)/, '$2$1')

/** Turns the button names of Gosu and Metro, such as "KbEsc", "MsLeft" and "GpButton0", into ours. */
export const fromOtherSpelling = (name: string) =>
  name
    .replace(/^Kb([A-Z\d].*)/, (_, key) => keyOf(key))
    .replace(/^Ms(?=Wheel)/, '')
    .replace(/^Ms/, 'Mouse')
    .replace(/^GpButton(\d|1[0-5])$/, (_, at) => GAMEPAD[at])
    .replace(/^Gp/, 'Gamepad')
