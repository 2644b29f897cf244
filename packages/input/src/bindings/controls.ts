import type { ChordParser } from '../buttons/chord'
import type { Trigger } from './store'
import type { Control } from './types'

/** Checks every control at once. Returns the function that looks one up. */
export function createControls(controls: Readonly<Record<string, Control>>, parse: ChordParser) {
  function triggerOf(control: string, definition: Control): Trigger {
    try {
      const phase = definition?.is
      if (!['down', 'hold', 'up'].includes(phase)) throw new Error(`"${phase}" is not "down", "hold" or "up".`)
      return { control, phase, chords: parse(definition.with) }
    } catch (cause) {
      throw new Error(`In the control "${control}": ${(cause as Error).message}`, { cause })
    }
  }

  const triggers = new Map(Object.entries(controls).map(([name, control]) => [name, triggerOf(name, control)]))

  return (name: string) => {
    const trigger = triggers.get(name)
    if (trigger) return trigger
    throw new Error(`"${name}" is not a control. Defined: ${[...triggers.keys()].join(', ') || 'none'}.`)
  }
}
