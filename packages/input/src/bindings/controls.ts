import type { ChordParser } from '../buttons/chord'
import { check, checkFields, lookUp, oneOf, PLAYER, whole, within } from '../check'
import { mapValues } from '../map-values'
import type { InputOptions } from '../types'
import { DEFAULT_STEPS, LONGEST_SEQUENCE } from './gestures'
import type { Context, Trigger } from './rank'
import type { BindingOptions, Buttons } from './types'

export type Controls = ReturnType<typeof createControls>

const GESTURE = oneOf(...Object.keys(DEFAULT_STEPS).filter((phase) => phase !== 'move'))

/** Checks every context and control at once, and makes the triggers of bindings. */
export function createControls(options: InputOptions, parse: ChordParser) {
  const always: Context = { priority: 0, since: -1 }
  const contexts = mapValues(options.contexts ?? {}, (context, name): Context => {
    checkFields(`the context "${name}"`, context, { priority: whole(-1e6, 1e6) })
    return { priority: context.priority ?? 0, since: context.enabled === false ? Infinity : -1 }
  })
  const contextNamed = (name: string) => lookUp('a context', contexts, name)

  /** The trigger with a binding's own options in place of those that it had. */
  function adjust(trigger: Trigger, given: BindingOptions = {}): Trigger {
    checkFields('a binding', given, { steps: whole(1, 1e6), player: PLAYER })
    const { steps = trigger.steps, player = trigger.player, context } = given
    return { ...trigger, steps, player, context: context === undefined ? trigger.context : contextNamed(context) }
  }

  function triggerOf(phase: Trigger['phase'], buttons: Buttons, control?: string): Trigger {
    const chords = phase === 'move' ? [] : parse(buttons)
    if (phase === 'sequence') check('length of a sequence', chords.length, whole(1, LONGEST_SEQUENCE))
    return { phase, chords, control, context: always, steps: DEFAULT_STEPS[phase] }
  }

  const controls = mapValues(options.controls ?? {}, (control, name) =>
    within(`the control "${name}"`, () => {
      if (/^(on_?(down|hold|up)|notification)$/i.test(name)) throw new Error('That name is built in.')
      check('"is"', control?.is, GESTURE)
      return adjust(triggerOf(control.is, control.with, name), control)
    }),
  )

  return {
    controls,
    /** A control that has been polled counts as bound, though it has no handler. */
    polled: new Set<Trigger>(),
    contextNamed,
    controlNamed: (name: string) => lookUp('a control', controls, name),
    triggerOf,
    adjust,
  }
}
