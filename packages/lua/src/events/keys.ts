import type { RawEvents } from '@siltkit/input'
import { fromRuns } from './runs'
import { US_KEYS } from './sdl-codes'

const series = (prefix: string, endings: Iterable<string | number>) => [...endings].map((end) => prefix + end).join(' ')
const twelveFrom = (first: number) => Array.from({ length: 12 }, (_, at) => first + at)

/** SDL's scan code for each `KeyboardEvent.code`. */
const SCAN_OF_CODE = new Map(
  Object.entries(
    fromRuns({
      4: series('Key', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'),
      30: series('Digit', '1234567890'),
      40: 'Enter Escape Backspace Tab Space Minus Equal BracketLeft BracketRight Backslash',
      51: 'Semicolon Quote Backquote Comma Period Slash CapsLock',
      58: series('F', twelveFrom(1)),
      70: 'PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown ArrowRight ArrowLeft ArrowDown ArrowUp',
      83: 'NumLock NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter',
      89: series('Numpad', '1234567890'),
      99: 'NumpadDecimal IntlBackslash ContextMenu Power NumpadEqual',
      104: series('F', twelveFrom(13)),
      117: 'Help',
      119: 'Select',
      121: 'Again Undo Cut Copy Paste Find AudioVolumeMute AudioVolumeUp AudioVolumeDown',
      133: 'NumpadComma',
      135: 'IntlRo KanaMode IntlYen Convert NonConvert',
      144: 'Lang1 Lang2',
      224: 'ControlLeft ShiftLeft AltLeft MetaLeft ControlRight ShiftRight AltRight MetaRight',
      258: 'MediaTrackNext MediaTrackPrevious MediaStop MediaPlayPause',
      268: 'BrowserSearch BrowserHome BrowserBack BrowserForward BrowserStop BrowserRefresh BrowserFavorites',
    }),
  ),
)

/** The letters and the punctuation, whose symbols differ from one layout to another. */
const FOLLOWS_LAYOUT = /^(Key.|Intl.+|Bracket.+|Minus|Equal|Backslash|Semicolon|Quote|Backquote|Comma|Period|Slash)$/

type KeyEvent = RawEvents['keypress' | 'keyrelease']

export type KeyReader = (event: KeyEvent) => [key: number, scan: number]

/** Returns the function that gives an event's SDL key code and scan code. Unlike `key`, neither changes with Shift. */
export function createKeyReader(): KeyReader {
  const unshifted = new Map<string, number>()
  const pressed = new Map<string, number>()

  function symbolOf({ code, key, shift, alt, altGraph }: KeyEvent) {
    if (!FOLLOWS_LAYOUT.test(code)) return undefined
    if (alt || altGraph || [...key].length !== 1) return unshifted.get(code)
    const symbol = key.toLowerCase().codePointAt(0) as number
    if (!shift) unshifted.set(code, symbol)
    return /\p{L}/u.test(key) ? symbol : unshifted.get(code)
  }

  return (event) => {
    const { code } = event
    const scan = SCAN_OF_CODE.get(code.replace(/^OS/, 'Meta')) ?? 0
    const isNew = event.type === 'keypress' && !event.repeat
    if (isNew || !pressed.has(code)) pressed.set(code, symbolOf(event) ?? US_KEYS.get(scan) ?? 0)
    return [pressed.get(code) as number, scan]
  }
}
