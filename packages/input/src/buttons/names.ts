import type { MouseButton } from '../events/events'

const KEY_PATTERNS = [
  'Key[A-Z]|Digit\\d|F([1-9]|1\\d|2[0-4])|(Shift|Control|Alt|Meta|Bracket)(Left|Right)|Arrow(Left|Right|Up|Down)',
  'Enter|Escape|Backspace|Tab|Space|Minus|Equal|Backslash|Semicolon|Quote|Backquote|Comma|Period|Slash',
  '(Caps|Scroll|Num)Lock|PrintScreen|Pause|Insert|Delete|Home|End|Page(Up|Down)|ContextMenu|Power',
  'Numpad(\\d|Divide|Multiply|Subtract|Add|Enter|Decimal|Equal|Comma)',
  'Intl(Backslash|Ro|Yen)|KanaMode|Convert|NonConvert|Lang[12]|Help|Select|Again|Undo|Cut|Copy|Paste|Find',
  'AudioVolume(Mute|Up|Down)|Media(TrackNext|TrackPrevious|Stop|PlayPause)',
  'Browser(Search|Home|Back|Forward|Stop|Refresh|Favorites)|Unidentified',
]
const KEY = new RegExp(`^(${KEY_PATTERNS.join('|')})$`)
const GAMEPAD =
  /^Gamepad(South|East|West|North|(Left|Right)(Bumper|Trigger|Stick)|Select|Start|Home|Up|Down|Left|Right)$/
const MOUSE = ['MouseLeft', 'MouseMiddle', 'MouseRight', 'MouseBack', 'MouseForward']

export const isKeyCode = (name: string) => KEY.test(name)

export const isGamepadButton = (name: string) => GAMEPAD.test(name)

export const isPointerButton = (name: string) => MOUSE.includes(name) || name === 'WheelUp' || name === 'WheelDown'

export const isCharacter = (name: string) => /^[^\s\p{C}]$/u.test(name)

/** A character that has no case, so that Shift turns it into another. */
export const isSymbol = (name: string) => isCharacter(name) && name.toLowerCase() === name.toUpperCase()

export const mouseName = (button: MouseButton) => MOUSE[button - 1]

export const wheelName = (steps: number) => (steps > 0 ? 'WheelUp' : 'WheelDown')
