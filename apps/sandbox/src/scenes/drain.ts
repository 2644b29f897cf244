import type { Simulation } from '@siltkit/elements'

const DRAIN = 'SANDBOX_PT_DRAIN'

/** Adds the scenes' own element, once, and returns its identifier. */
export function defineDrain({ elements }: Simulation) {
  if (!elements.exists(DRAIN))
    elements.allocate('SANDBOX', 'DRAIN', {
      like: 'BRCK',
      name: 'DRAIN',
      description: 'Soaks up water, and nothing else.',
      menuVisible: false,
      reactions: [{ with: 'WATR', otherBecomes: 'NONE' }],
    })
  return DRAIN
}
