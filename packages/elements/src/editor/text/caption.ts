import type { Simulation } from '../../simulation/simulation'
import { elementOf, variantOf } from '../field/look-up'

/** What to call a particle in a readout, such as "SAND" or "Molten IRON". What is no particle is "Empty". */
export function captionOf(sim: Simulation, id: number | undefined) {
  const element = elementOf(sim, id)
  if (id === undefined || !element) return 'Empty'
  return variantOf(sim, id)?.name ?? element.editing?.caption?.(sim, id) ?? element.name
}
