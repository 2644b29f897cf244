import { elementTool, eraser, type Tool, type UseOptions } from '@siltkit/elements/editor'
import { TYPE_COUNT } from '../elements/constants'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import { type Arguments, pointAt } from './arguments'
import { FILTER_MODES } from './choices'

const NOTHING: Tool = {}

/** Drawing with elements. */
export function installParticleDrawing({ sim, editor, current }: Host, drawing: Arguments) {
  const { brushAt, onePixel, pointsOnField, defineSlow, watched } = drawing

  /** The upper bits of a type are a variant. Without them, `usual` or else the brush gives one. */
  function toolAt(args: Args, position: number, usual?: number) {
    const { element = 0, variant = 0 } = editor.selected('left')
    const packed = args.integer(position, element + TYPE_COUNT * variant)
    const type = packed % TYPE_COUNT
    if (packed === 0) return eraser
    return sim.elements.exists(type) ? elementTool(type, Math.floor(packed / TYPE_COUNT) || usual) : NOTHING
  }

  /** The simulation's own callbacks must not depend on what the player has chosen. */
  function optionsAt(args: Args, position: number): UseOptions {
    const isByHand = current.context !== 'simulation'
    const flags = args.integer(position, isByHand ? FILTER_MODES.indexOf(editor.settings.filterMode) : 0)
    const mode = flags & 1 ? 'replace' : flags & 2 ? 'delete' : undefined
    const filter: UseOptions['filter'] = mode && { mode, element: editor.selected('filter').element ?? 0 }
    return { ...watched, filter, creation: isByHand ? 'brush' : 'normal' }
  }

  defineSlow('sim', {
    createParts(args) {
      brushAt(args, 3, 6).stamp(toolAt(args, 5), pointAt(args, 1), optionsAt(args, 7))
      return 0
    },
    createLine: (args) =>
      brushAt(args, 5, 8).line(toolAt(args, 7), pointAt(args, 1), pointAt(args, 3), optionsAt(args, 9)),
    createBox: (args) => onePixel.box(toolAt(args, 5, 0), pointAt(args, 1), pointAt(args, 3), optionsAt(args, 6)),
    floodParts(args) {
      const [at] = pointsOnField(args, 1)
      const [over, before] = [args.integer(4, -1), sim.count()]
      onePixel.fill(toolAt(args, 3, 0), at, { ...optionsAt(args, 5), over: over < 0 ? undefined : over })
      return Number(sim.count() !== before)
    },
  })
}
