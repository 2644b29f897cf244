import { TYPE_MASK } from '../field/entry'
import { isOnField } from '../field/shape'
import { clamp } from '../limits'
import type { Elements } from '../registry/elements'
import { BLOCKED, SWAP } from '../registry/passage'
import type { Engine } from './engine'
import type { Simulation } from './simulation'
import type { State } from './state'

type Probes = Pick<Simulation, 'passageAt' | 'wallBars' | 'gravityAt' | 'surfaceAhead'>

/** The questions about the field that the engine asks for itself, for hooks to ask too. */
export function createProbes(state: State, elements: Elements, current: { readonly engine: Engine }): Probes {
  const { shape, matter, stores } = state

  return {
    passageAt(x, y, element) {
      const answer = current.engine.access.answer(elements.typeOf(element), Math.round(x), Math.round(y))
      return answer === BLOCKED ? 'blocked' : answer === SWAP ? 'swap' : 'share'
    },

    wallBars(x, y, element) {
      const type = elements.typeOf(element)
      const pixelX = Math.round(x)
      const pixelY = Math.round(y)
      return isOnField(shape, pixelX, pixelY) && current.engine.access.wallBars(type, pixelX, pixelY)
    },

    gravityAt(x, y, plain, newtonian) {
      const pixelX = clamp(Math.round(x), 0, shape.width - 1) | 0
      const pixelY = clamp(Math.round(y), 0, shape.height - 1) | 0
      return current.engine.gravityAt(pixelX, pixelY, plain, newtonian)
    },

    surfaceAhead(id, madeOf) {
      const { access, findSurface } = current.engine
      const type = stores.fields.type[id]
      if (!type) return undefined
      if (madeOf === undefined) return findSurface(id, (x, y) => access.answer(type, x, y) === BLOCKED, false)
      return findSurface(id, (x, y) => isOnField(shape, x, y) && madeOf(matter[y * shape.width + x] & TYPE_MASK), true)
    },
  }
}
