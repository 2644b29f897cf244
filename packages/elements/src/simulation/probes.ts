import { BLOCKED, SWAP } from '../../kernel/shared/answers'
import { TYPE_MASK } from '../../kernel/shared/entry'
import { isOnField } from '../field/shape'
import { clamp } from '../limits'
import type { Elements } from '../registry/elements'
import type { Engine } from './engine'
import type { Simulation } from './simulation'
import type { State } from './state'

type Probes = Pick<Simulation, 'passageAt' | 'wallBars' | 'gravityAt' | 'surfaceAhead'>

/** The questions about the field that the engine asks for itself, for hooks to ask too. */
export function createProbes(state: State, elements: Elements, { kernel, findSurface }: Engine): Probes {
  const { shape, matter, stores } = state
  const pull = { x: 0.5, y: 0.5 }

  return {
    passageAt(x, y, element) {
      const type = elements.typeOf(element)
      const pixelX = Math.round(x)
      const pixelY = Math.round(y)
      const answer = isOnField(shape, pixelX, pixelY) ? kernel.answerAt(type, pixelX, pixelY) : BLOCKED
      return answer === BLOCKED ? 'blocked' : answer === SWAP ? 'swap' : 'share'
    },

    wallBars(x, y, element) {
      const type = elements.typeOf(element)
      const pixelX = Math.round(x)
      const pixelY = Math.round(y)
      return isOnField(shape, pixelX, pixelY) && kernel.wallBars(type, pixelX, pixelY) === 1
    },

    gravityAt(x, y, plain, newtonian) {
      const pixelX = clamp(Math.round(x), 0, shape.width - 1) | 0
      const pixelY = clamp(Math.round(y), 0, shape.height - 1) | 0
      kernel.findPull(pixelX, pixelY, plain, newtonian)
      pull.x = state.pull[0]
      pull.y = state.pull[1]
      return pull
    },

    surfaceAhead(id, madeOf) {
      const type = stores.fields.type[id]
      if (!type) return undefined
      if (madeOf === undefined) return findSurface(id, (x, y) => kernel.answerAt(type, x, y) === BLOCKED, false)
      return findSurface(id, (x, y) => isOnField(shape, x, y) && madeOf(matter[y * shape.width + x] & TYPE_MASK), true)
    },
  }
}
