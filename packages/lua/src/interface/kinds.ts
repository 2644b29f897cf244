import type { Ui, Widget } from '@siltkit/ui'
import type { Args } from '../vm/args'
import type { Pushable } from '../vm/values'
import type { Component, State } from './component'
import { colorOf, plainText } from './shown-text'

/** Notes what the user changed, and calls the listener with these after the sender. */
type Report = (changes: Partial<State>, ...args: Pushable[]) => void

/** A method that reads or sets one part of the state. */
export type Accessor = readonly [field: keyof State, read: (args: Args, position: number) => State[keyof State]]

/** How one of Lua's widget classes is made from a widget of the ui. */
export interface Kind {
  /** Reads the constructor's arguments that follow the rectangle. */
  initial(args: Args, next: number): Partial<State>
  readonly accessors: Readonly<Record<string, Accessor>>
  /** The name of the method that sets the listener. */
  readonly listener?: string
  /** Brings the state within its bounds. */
  settle?(component: Component): void
  build(ui: Ui, report: Report): Widget
  props(state: State, scale: number): object
}

/** At this size the page's font is about as wide as Powder Toy's, for which mods have sized their widgets. */
const FONT_SIZE = 9.5
/** At this size a line is a little less high than Powder Toy's. */
const PARAGRAPH_FONT_SIZE = 8.4
const LINE_HEIGHT = 12
const AUTOMATIC = -1

const text: Accessor = ['text', (args, at) => args.string(at)]
const strict = (field: keyof State): Accessor => [field, (args, at) => args.boolean(at)]
const lax = (field: keyof State): Accessor => [field, (args, at) => args.laxInteger(at)]
export const visible = strict('visible')

const oneText = (args: Args, next: number) => ({ text: args.string(next, '') })
const twoTexts = (args: Args, next: number) => ({ ...oneText(args, next), hint: args.string(next + 1, '') })
const caption = (state: State, scale: number) => ({ text: plainText(state.text), fontSize: FONT_SIZE * scale })

const Button: Kind = {
  initial: twoTexts,
  accessors: { text, enabled: strict('enabled') },
  listener: 'action',
  build: (ui, report) => ui.button({ action: () => report({}) }),
  props: (state, scale) => ({
    ...caption(state, scale),
    enabled: state.enabled,
    tooltip: plainText(state.hint) || undefined,
  }),
}

const Checkbox: Kind = {
  initial: oneText,
  accessors: { text, checked: ['checked', (args, at) => args.flag(at)] },
  listener: 'action',
  build: (ui, report) => ui.checkbox({ action: ({ checked }) => report({ checked }, checked) }),
  props: (state, scale) => ({ ...caption(state, scale), checked: state.checked }),
}

const Label: Kind = {
  initial: oneText,
  accessors: { text },
  settle(label) {
    label.fitsText ??= label.rect.height === AUTOMATIC
    if (label.fitsText) label.rect = { ...label.rect, height: LINE_HEIGHT * label.state.text.split('\n').length + 3 }
  },
  build: (ui) => ui.label({ textAlign: 'center', selectable: true }),
  props: ({ text }, scale) => ({
    text: plainText(text),
    color: colorOf(text),
    fontSize: (text.includes('\n') ? PARAGRAPH_FONT_SIZE : FONT_SIZE) * scale,
  }),
}

const ProgressBar: Kind = {
  initial: (args, next) => ({ value: args.integer(next, 0), ...oneText(args, next + 1) }),
  accessors: { progress: lax('value'), status: text },
  settle({ state }) {
    state.value = Math.min(state.value, 100)
  },
  build: (ui) => ui.progressBar(),
  props: ({ value, text }, scale) => ({ progress: value, status: plainText(text), fontSize: FONT_SIZE * scale }),
}

const Slider: Kind = {
  initial: (args, next) => ({ steps: args.integer(next, 10) }),
  accessors: { value: lax('value'), steps: lax('steps') },
  listener: 'onValueChanged',
  settle({ state }) {
    state.steps = Math.max(state.steps, 0)
    state.value = Math.min(Math.max(state.value, 0), state.steps)
  },
  build: (ui, report) => ui.slider({ rounding: 'down', change: ({ value }) => report({ value }, value) }),
  props: ({ value, steps }) => ({ value, steps }),
}

const Textbox: Kind = {
  initial: twoTexts,
  accessors: { text, readonly: strict('readOnly') },
  listener: 'onTextChanged',
  build: (ui, report) => ui.textbox({ change: ({ text }) => report({ text }) }),
  props: ({ text, hint, readOnly }, scale) => ({
    text,
    readOnly,
    placeholder: plainText(hint),
    fontSize: FONT_SIZE * scale,
  }),
}

export const KINDS = { Button, Checkbox, Label, ProgressBar, Slider, Textbox }
