import type { Buttons } from '../bindings/types'
import { check, within } from '../check'
import { applyLists, type ControlLists, listsOf } from '../files/control-lists'
import { type FileContent, OBJECT, readJson } from '../files/read-json'
import { internalsOf } from '../internals'
import type { Input } from '../types'
import { clash } from './clash'
import { displayName, type Layout } from './display-name'
import { createCaseRestorer } from './restore-case'
import { waitForInput } from './wait-for-input'

/** Changes the buttons of an input's controls. Their bindings follow at once. */
export interface Rebinding<ControlName extends string = string> {
  buttonsOf(control: ControlName): string[]
  /** An empty list leaves the control unbound. Returns its conflicts, which are the caller's to settle. */
  rebind(control: ControlName, buttons: Buttons): ControlName[]
  /** The other controls of its context and player that share a button with it, or would if it had these buttons. */
  conflicts(control: ControlName, buttons?: Buttons): ControlName[]
  /** Puts back the buttons that one control, or every control, had when the rebinding was made. */
  reset(control?: ControlName): void
  /**
   * Keeps the next press from the game, and gives its name to the handler, or `undefined` if it is one of `cancelWith`
   * (Escape unless told). Returns the function that stops waiting. A new wait ends the one before.
   */
  waitForInput(handler: (name: string | undefined) => unknown, options?: { cancelWith?: Buttons }): () => void
  /** A name as players know it, such as "Cmd+Z" or "Left Arrow". */
  displayName(name: string): string
  /** Versioned JSON. */
  save(): string
  /** A control that the file leaves out is reset. If anything is wrong, it throws and changes nothing. */
  restore(file: FileContent): void
}

const FORMAT = 'siltkit-controls'
const LIMIT_MB = 1

/** `layout` says what each place types, as `navigator.keyboard.getLayoutMap()` does. It is the US one unless told. */
export function createRebinding<ControlName extends string>(
  input: Input<ControlName>,
  { layout }: { layout?: Layout } = {},
): Rebinding<ControlName> {
  const internals = internalsOf(input)
  const { controls, controlNamed, parse, mac } = internals
  const names = Object.keys(controls) as ControlName[]
  const defaults = listsOf(internals)
  const restoreCase = createCaseRestorer()

  function conflicts(name: ControlName, buttons?: Buttons) {
    const control = controlNamed(name)
    const chords = buttons === undefined ? control.chords : buttons.length > 0 ? parse(buttons) : []
    return names.filter((other) => other !== name && clash({ ...control, chords }, controls[other], layout))
  }

  function readLists(file: FileContent) {
    const saved = readJson(file, FORMAT, LIMIT_MB).controls as ControlLists
    check('controls', saved, OBJECT)
    const nameOf = (typed: string) =>
      names.find((name) => name === typed) ?? names.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed
    const tidy = (buttons: Buttons) =>
      [buttons].flat().map((text) => (typeof text === 'string' ? restoreCase(text) : text))
    return Object.fromEntries(Object.entries(saved).map(([name, buttons]) => [nameOf(name), tidy(buttons)]))
  }

  return {
    buttonsOf: (name) => controlNamed(name).chords.map(({ text }) => text),
    rebind(name, buttons) {
      applyLists(internals, { [name]: buttons })
      return conflicts(name)
    },
    conflicts,
    reset: (name) => applyLists(internals, name === undefined ? defaults : { [name]: defaults[name] }),
    waitForInput: (handler, { cancelWith = 'Escape' } = {}) => waitForInput(internals, handler, cancelWith),
    displayName: (name) => displayName(parse(name)[0], mac, layout),
    save: () => `${JSON.stringify({ format: FORMAT, version: 1, controls: listsOf(internals) }, null, 2)}\n`,
    restore: (file) => within('the saved controls', () => applyLists(internals, { ...defaults, ...readLists(file) })),
  }
}
