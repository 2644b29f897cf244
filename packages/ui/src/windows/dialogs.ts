import type { Factories } from '../kinds'
import type { Widget } from '../widgets/handles'
import { callback, check, flag, type Rule, record, text } from '../widgets/rules'

/** The options of `message`, and what the other dialogs share. */
export interface DialogOptions<Answer = void> {
  title?: string
  text?: string
  /** The text of the main button. */
  accept?: string
  /** Makes it wide, for a long text. */
  large?: boolean
  /** Gets the answer in the very step that the dialog closes, which a promise cannot. */
  closed?: (answer: Answer) => void
}

/** The options of `confirm`. */
export interface ConfirmOptions<Answer = boolean> extends DialogOptions<Answer> {
  /** The text of the other button. */
  cancel?: string
}

/** The options of `prompt`. */
export interface PromptOptions extends ConfirmOptions<string | undefined> {
  /** What the textbox starts with. */
  value?: string
  placeholder?: string
}

/** As high as its text, unless the screen is too low for that. */
const SCROLLS_IF_LONG = { grow: 1, minHeight: 0, maxHeight: 480 }

const MESSAGE_RULES = { title: text, text, accept: text, large: flag, closed: callback }
const CONFIRM_RULES = { ...MESSAGE_RULES, cancel: text }
const PROMPT_RULES = { ...CONFIRM_RULES, value: text, placeholder: text }

/** Before any widget is made, so that a refusal leaves none behind. */
function checkOptions(dialog: string, options: object, rules: Record<string, Rule>) {
  check(`A ${dialog}'s options`, options, record)
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name))
      throw new TypeError(`A ${dialog} has no "${name}". It has ${Object.keys(rules).join(', ')}.`)
    if (value !== undefined) check(`A ${dialog}'s ${name}`, value, rules[name])
  }
}

export type Dialogs = ReturnType<typeof createDialogs>

/** Enter accepts a dialog and Escape cancels it. A press outside does nothing. */
export function createDialogs(ui: Factories) {
  function open<Answer>(options: ConfirmOptions<Answer>, answerTo: (accepted: boolean) => Answer, field?: Widget) {
    const { title, text, accept = 'OK', cancel, large, closed } = options
    let accepted = false
    function okay() {
      accepted = true
      window.close()
    }

    const main = ui.button({ text: accept, variant: 'primary', minWidth: 80, action: okay })
    const others = cancel === undefined ? [] : [ui.button({ text: cancel, minWidth: 80, action: () => window.close() })]
    const window = ui.window({
      title,
      name: title || text,
      description: title ? text : undefined,
      width: large ? 560 : 360,
      gap: 12,
      tryOkay: okay,
      tryExit: (self, { type }) => type === 'keypress' && self.close(),
    })
    if (text) window.add(ui.list(SCROLLS_IF_LONG, [ui.label({ text, wrap: true })]))
    if (field) window.add(field)
    window.add(ui.row({ gap: 8, justify: 'end', wrap: true, padding: [4, 0, 0, 0] }, [...others, main]))

    return new Promise<Answer>((resolve) => {
      window.closed = () => {
        const answer = answerTo(accepted)
        window.destroy()
        resolve(answer)
        return closed?.(answer)
      }
      window.show()
      ;(field ?? main).focus()
    })
  }

  return {
    /** Shows a text until it is dismissed. */
    message(options: DialogOptions = {}): Promise<void> {
      checkOptions('message', options, MESSAGE_RULES)
      return open(options, () => {})
    },
    /** Asks a question. The answer is false if the dialog closes in any way but by being accepted. */
    confirm(options: ConfirmOptions = {}): Promise<boolean> {
      checkOptions('confirm dialog', options, CONFIRM_RULES)
      return open({ ...options, cancel: options.cancel ?? 'Cancel' }, (accepted) => accepted)
    },
    /** Asks for a line of text. The answer is `undefined` if the dialog is cancelled. */
    prompt(options: PromptOptions = {}): Promise<string | undefined> {
      checkOptions('prompt', options, PROMPT_RULES)
      const { title, text, value, placeholder, cancel = 'Cancel' } = options
      const field = ui.textbox({ name: text || title, text: value, placeholder })
      return open({ ...options, cancel }, (accepted) => (accepted ? field.text : undefined), field)
    },
  }
}
