import type { Element, MatterState, Simulation, Transition } from '../../index'

export const hasState = ({ state }: Element, wanted: MatterState) =>
  typeof state === 'string' ? state === wanted : state.includes(wanted)

/** Whether a transition is a plain one into this element. */
export function leadsTo({ elements }: Simulation, { becomes }: Transition, type: number) {
  if (becomes === undefined || typeof becomes === 'function') return false
  return elements.exists(becomes) && elements.typeOf(becomes) === type
}
