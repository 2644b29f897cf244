import { BRUSH_SHAPES } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import { finite } from '../simulation/fields'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import { type Arguments, pointAt } from './arguments'
import type { ToolIndex } from './tool-index'

const WITH_CONSTANTS = ['HEAT', 'COOL', 'AIR', 'VAC', 'PGRV', 'NGRV', 'MIX', 'CYCL', 'WIND']

const BRUSH_PIXELS = `
  local check, findNext = ...
  return function(...)
    local x, y, rx, ry, shape = check(...)
    local dx, dy = -rx - 1, ry
    return function()
      if dx then dx, dy = findNext(shape, rx, ry, dx, dy) end
      if dx then return x + dx, y + dy end
    end
  end`

/** Drawing with any tool by its index, and going through the pixels of a brush. */
export function installToolDrawing({ editor, vm, define }: Host, drawing: Arguments, index: ToolIndex) {
  const { brushOf, brushAt, pointsOnField, defineSlow, watched } = drawing

  function toolAt(args: Args, position: number) {
    const tool = index.toolAt(args.integer(position, 0))
    if (!tool) throw new RangeError(`Invalid tool id '${args.integer(position, 0)}'`)
    return tool
  }

  const optionsAt = (args: Args, position: number) => ({ ...watched, strength: finite(args.number(position, 1)) })

  defineSlow('sim', {
    toolBrush: (args) => brushAt(args, 3, 6).stamp(toolAt(args, 5), pointAt(args, 1), optionsAt(args, 7)),
    toolLine(args) {
      const [from, to] = pointsOnField(args, 2)
      brushAt(args, 5, 8).line(toolAt(args, 7), from, to, optionsAt(args, 9))
    },
    toolBox(args) {
      const [from, to] = pointsOnField(args, 2)
      const brush = brushOf(args.integer(7, 0), args.integer(8, 0), args.integer(9, 0))
      brush.box(toolAt(args, 5), from, to, optionsAt(args, 6))
    },
  })

  const check: Native = (args) => {
    const { shape, radiusX, radiusY } = editor.settings
    const id = args.integer(5, BRUSH_SHAPES.indexOf(shape))
    const brush = brushOf(id, args.integer(3, radiusX), args.integer(4, radiusY))
    return [args.integer(1), args.integer(2), brush.radiusX, brush.radiusY, id]
  }

  /** Goes on, from the bottom row up, after the offset that was found last. */
  const findNext: Native = (args) => {
    const { covers, radiusX, radiusY } = brushOf(args.integer(1), args.integer(2), args.integer(3))
    for (let dx = args.integer(4) + 1, dy = args.integer(5); dy >= -radiusY; dy--, dx = 0 - radiusX)
      for (; dx <= radiusX; dx++) if (covers(dx, dy)) return [dx, dy]
    return undefined
  }

  define('sim', {
    ...Object.fromEntries(WITH_CONSTANTS.map((name) => [`TOOL_${name}`, index.indexOf(`DEFAULT_TOOL_${name}`)])),
    brush: vm.evaluate(BRUSH_PIXELS, check, findNext)[0],
  })
}
