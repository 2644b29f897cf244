import type { Simulation } from '../../simulation/simulation'

/** The particle that is seen at a pixel: the energy, or else the matter. */
export const topAt = (sim: Simulation, x: number, y: number) => sim.energyAt(x, y) ?? sim.matterAt(x, y)

/** The element with a number, if there is one. */
export const elementNumbered = ({ elements }: Simulation, type: number) =>
  elements.exists(type) ? elements.get(type) : undefined

/** A particle outlives its freed element until the next step. */
export const elementOf = (sim: Simulation, id: number | undefined) =>
  id === undefined ? undefined : elementNumbered(sim, sim.fields.type[id])

/** The variant that a particle is, if its element has a tool for that. */
export const variantOf = (sim: Simulation, id: number) =>
  elementOf(sim, id)
    ?.editing?.variants?.(sim)
    .find(({ variant }) => variant === sim.fields.ctype[id])

/** The element that plays the part of the spark. */
export const sparkOf = ({ elements }: Simulation) => elements.all().find(({ role }) => role === 'spark')
