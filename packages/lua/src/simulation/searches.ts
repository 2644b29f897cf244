import type { Host } from '../host/host'
import type { Native } from '../vm/values'
import { indexOrNil } from './particles'

const PARTS = `
  local indexAfter = ...
  return function()
    local index = -1
    return function()
      index = index and indexAfter(index)
      return index
    end
  end`

const NEIGHBOURS = `
  local check, find = ...
  return function(...)
    local x, y, rx, ry, type = check(...)
    local atX, atY = x - rx - 1, y - ry
    return function()
      local index, foundX, foundY = find(x, y, rx, ry, type, atX, atY)
      if not index then return end
      atX, atY = foundX, foundY
      return index, atX, atY
    end
  end`

/** The functions of `sim` that go through many particles. */
export function installSearches({ sim, vm, define }: Host) {
  /** Matter if it is of the type, or else energy. */
  function match(x: number, y: number, type: number | undefined) {
    if (type === undefined) return sim.at(x, y)
    if (sim.typeAt(x, y) === type) return sim.matterAt(x, y)
    const energy = sim.energyAt(x, y)
    return energy !== undefined && sim.fields.type[energy] === type ? energy : undefined
  }

  const check: Native = (args) => {
    const [x, y, rx, ry] = [args.integer(1), args.integer(2), args.integer(3, 2), args.integer(4, 2)]
    if (x < 0 || y < 0 || x >= sim.width || y >= sim.height) throw new RangeError('Invalid position')
    if (rx < 0 || ry < 0 || rx >= sim.width || ry >= sim.height) throw new RangeError('Invalid radius')
    return [x, y, rx, ry, args.integer(5, 0)]
  }

  /** Goes on, row by row, from the pixel that was found last. */
  const find: Native = (args) => {
    const centreX = args.integer(1)
    const centreY = args.integer(2)
    const rx = args.integer(3)
    const bottom = centreY + args.integer(4)
    const type = args.integer(5) || undefined
    for (let x = args.integer(6) + 1, y = args.integer(7); y <= bottom; y++, x = centreX - rx)
      for (; x <= centreX + rx; x++) {
        const id = x === centreX && y === centreY ? undefined : match(x, y, type)
        if (id !== undefined) return [sim.indexOf(id), x, y]
      }
    return undefined
  }

  const partNeighbors: Native = (args) => {
    const [centreX, centreY, reach] = [args.laxInteger(1), args.laxInteger(2), args.laxInteger(3)]
    const type = args.count() === 4 ? args.laxInteger(4) : undefined
    const found = []
    for (let x = Math.max(centreX - reach, 0); x <= centreX + reach && x < sim.width; x++)
      for (let y = Math.max(centreY - reach, 0); y <= centreY + reach && y < sim.height; y++) {
        const id = x === centreX && y === centreY ? undefined : match(x, y, type)
        if (id !== undefined) found.push(indexOrNil(sim, id))
      }
    return [found]
  }

  const indexAfter: Native = (args) => sim.indexAfter(args.integer(1)) ?? null
  const [neighbors] = vm.evaluate(NEIGHBOURS, check, find)
  define('sim', {
    parts: vm.evaluate(PARTS, indexAfter)[0],
    neighbors,
    neighbours: neighbors,
    partNeighbors,
    partNeighbours: partNeighbors,
  })
}
