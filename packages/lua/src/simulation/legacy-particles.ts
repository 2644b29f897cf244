import { needTypeByName } from '../elements/names'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import type { Fields } from './fields'
import { createParticle } from './particles'

const PARTS = `
  local get, set = ...
  local setmetatable, error = setmetatable, error
  local indexes = setmetatable({}, { __mode = 'k' })
  local fields = {
    __index = function(view, field) return (get(indexes[view], field)) end,
    __newindex = function(view, field, value) set(indexes[view], field, value) end,
  }
  local views = setmetatable({}, { __mode = 'v' })
  return setmetatable({}, {
    __index = function(_, index)
      if views[index] then return views[index] end
      local view = setmetatable({}, fields)
      views[index], indexes[view] = view, index
      return view
    end,
    __newindex = function() error('table is read-only', 2) end,
  })`

/** Particles as the `tpt` table shows them. */
export function installLegacyParticles({ sim, vm, define }: Host, fields: Fields) {
  const specialField = vm.vocabulary({ id: 'id', type: 'type' })
  let cursor = -1

  const typeOrNumber = (args: Args, position: number) =>
    args.type(position) === 'string' ? needTypeByName(sim.elements, args.string(position)) : args.number(position)

  /** The particle that the last arguments name: by its index, or by its pixel. */
  const particleFrom = (args: Args, position: number) =>
    args.has(position + 1)
      ? sim.at(args.laxInteger(position), args.laxInteger(position + 1))
      : sim.idAt(args.integer(position))

  const read = (args: Args, id: number, position: number) =>
    specialField(position) === 'id' ? sim.indexOf(id) : fields.read(id, fields.fieldAt(args, position))

  function living(args: Args) {
    const id = sim.idAt(args.integer(1))
    if (id === undefined) throw new RangeError('dead particle')
    return id
  }

  /** The particles that the `count` arguments after the value choose, and that pass the filter. */
  function chosen(args: Args, count: number, passes: (id: number | undefined) => id is number) {
    if (count <= 0) return sim.all().filter(passes)
    if (count === 1) return [sim.idAt(args.integer(3))].filter(passes)
    const [x, y] = [args.integer(3), args.integer(4)]
    if (count < 4) return [sim.matterAt(x, y), sim.energyAt(x, y)].filter(passes).slice(0, 1)
    const [width, height] = [args.integer(5), args.integer(6)]
    return width > 0 && height > 0 ? sim.inRect(x, y, x + width - 1, y + height - 1).filter(passes) : []
  }

  const set_property: Native = (args) => {
    const field = fields.fieldAt(args, 1)
    const value = typeOrNumber(args, 2)
    const last = args.count()
    const type = last > 2 && args.type(last) === 'string' ? typeOrNumber(args, last) : undefined
    const passes = (id: number | undefined): id is number =>
      id !== undefined && (type === undefined || sim.fields.type[id] === type)
    for (const id of chosen(args, last - (type === undefined ? 2 : 3), passes))
      if (sim.has(id)) fields.write(id, field, value)
  }

  const getField: Native = (args) => read(args, living(args), 2)
  const setField: Native = (args) => fields.write(living(args), fields.fieldAt(args, 2), args.number(3))

  define('tpt', {
    parts: vm.evaluate(PARTS, getField, setField)[0],
    set_property,
    get_property(args) {
      const id = particleFrom(args, 2)
      if (id !== undefined) return read(args, id, 1)
      if (specialField(1) === 'type') return 0
      throw new RangeError('Particle does not exist')
    },
    create(args) {
      const type = args.has(3) ? Math.trunc(typeOrNumber(args, 3)) : needTypeByName(sim.elements, 'dust')
      return createParticle(sim, -1, args.laxInteger(1), args.laxInteger(2), type)
    },
    delete(args) {
      const id = particleFrom(args, 1)
      if (id !== undefined) sim.kill(id)
    },
    get_numOfParts: () => sim.count(),
    start_getPartIndex() {
      cursor = -1
    },
    next_getPartIndex() {
      cursor = sim.indexAfter(cursor) ?? -1
      return cursor >= 0
    },
    getPartIndex: () => cursor,
  })
}
