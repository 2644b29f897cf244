import type { MouseButton } from '../events/events'

export const KEY_PATTERNS = [
  'Key[A-Z]|Digit\\d|F([1-9]|1\\d|2[0-4])|(Shift|Control|Alt|Meta|Bracket)(Left|Right)|Arrow(Left|Right|Up|Down)',
  'Enter|Escape|Backspace|Tab|Space|Minus|Equal|Backslash|Semicolon|Quote|Backquote|Comma|Period|Slash',
  '(Caps|Scroll|Num)Lock|PrintScreen|Pause|Insert|Delete|Home|End|Page(Up|Down)|ContextMenu|Power',
  'Numpad(\\d|Divide|Multiply|Subtract|Add|Enter|Decimal|Equal|Comma)',
  'Intl(Backslash|Ro|Yen)|KanaMode|Convert|NonConvert|Lang[12]|Help|Select|Again|Undo|Cut|Copy|Paste|Find',
  'AudioVolume(Mute|Up|Down)|Media(TrackNext|TrackPrevious|Stop|PlayPause)',
  'Browser(Search|Home|Back|Forward|Stop|Refresh|Favorites)|Unidentified',
]
const KEY = new RegExp(`^(${KEY_PATTERNS.join('|')})$`)

const sides = (part: string) => [`Left${part}`, `Right${part}`]
const directions = (part: string) => ['Up', 'Down', 'Left', 'Right'].map((direction) => part + direction)

/** The buttons of the standard mapping in their order, the sticks' directions, and "the d-pad or the left stick". */
export const GAMEPAD = [
  ...['South', 'East', 'West', 'North', ...sides('Bumper'), ...sides('Trigger'), 'Select', 'Start'],
  ...[...sides('Stick'), ...directions('Dpad'), 'Home'],
  ...[...sides('Stick'), ''].flatMap(directions),
].map((name) => `Gamepad${name}`)

export const POINTER = ['MouseLeft', 'MouseMiddle', 'MouseRight', 'MouseBack', 'MouseForward', 'WheelUp', 'WheelDown']

export const isKeyCode = (name: string) => typeof name === 'string' && KEY.test(name)

export const isGamepadButton = (name: string) => GAMEPAD.includes(name)

export const isPointerButton = (name: string) => POINTER.includes(name)

export const isCharacter = (name: string) => /^[^\s\p{C}]$/u.test(name)

/** A character that has no case, so that Shift turns it into another. */
export const isSymbol = (name: string) => isCharacter(name) && name.toLowerCase() === name.toUpperCase()

/** The direction that a d-pad's or a left stick's also presses. Any other name stays as it is. */
export const sharedDirection = (name: string) => name.replace(/(Dpad|LeftStick)(?=.)/, '')

export const mouseName = (button: MouseButton) => POINTER[button - 1]

export const wheelName = (steps: number) => (steps > 0 ? 'WheelUp' : 'WheelDown')
