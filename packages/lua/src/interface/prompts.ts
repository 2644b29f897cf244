import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import { plainText } from './shown-text'
import type { Stage } from './stage'

/** Waiting for the user does not count against the time limit, so a loop of prompts needs an end of its own. */
const MOST_IN_A_FRAME = 50

const messageOf = (args: Args, fallback: string) =>
  [args.string(1, 'Title'), args.string(2, fallback)].map(plainText).filter(Boolean).join('\n\n')

/** The old dialogs that wait for their answer. Only the browser's own can, and without one they give their default. */
export function installPrompts({ vm, define, drive }: Host, { input }: Stage) {
  let asked = 0

  function ask<Answer>(fallback: Answer, question: () => Answer) {
    if (typeof document === 'undefined') return fallback
    if (++asked > MOST_IN_A_FRAME) throw new RangeError(`No more than ${MOST_IN_A_FRAME} prompts can follow each other`)
    const answer = question()
    vm.restartClock()
    // What was held down has been let go where the page could not see it.
    input.feed({ type: 'focuslost' })
    return answer
  }

  define('tpt', {
    input(args) {
      const [message, text] = [messageOf(args, 'Enter some text:'), args.string(3, '')]
      return ask(text, () => prompt(message, text) ?? '')
    },
    confirm(args) {
      const message = messageOf(args, 'Message')
      return ask(false, () => confirm(message))
    },
    throw_error(args) {
      const message = plainText(args.string(1, 'Error text'))
      ask(undefined, () => alert(message))
    },
  })

  function forgive() {
    asked = 0
  }

  drive({ systems: { input: forgive } })
}
