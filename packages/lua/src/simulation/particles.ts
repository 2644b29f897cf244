import type { CreationMode, Simulation } from '@siltkit/elements'
import { TYPE_COUNT } from '../elements/constants'
import { typeNumber } from '../elements/passages'
import type { Host } from '../host/host'
import type { Native } from '../vm/values'
import type { Fields } from './fields'

const MODES: Readonly<Record<number, CreationMode>> = { '-1': 'normal', '-2': 'brush', '-3': 'force' }
const FAILED = -1

/** What Lua calls a particle's id is its index. */
export const indexOrNil = (sim: Simulation, id: number | undefined) => (id === undefined ? null : sim.indexOf(id))

/** `mode` is a way of creating, or the index to replace. With no variant, the type's upper bits are one. */
export function createParticle(sim: Simulation, mode: number, x: number, y: number, packed: number, given?: number) {
  if (packed < 0) return FAILED
  const type = given === undefined ? packed % TYPE_COUNT : packed
  const variant = given ?? (Math.floor(packed / TYPE_COUNT) || -1)
  if (type >= TYPE_COUNT) return FAILED
  if (mode < 0) return indexOrNil(sim, sim.create(x, y, type, MODES[mode] ?? 'force', variant)) ?? FAILED
  const id = sim.idAt(mode)
  if (id === undefined || !sim.replace(id, type, x, y, variant)) return FAILED
  return sim.elements.get(type, 'placeOn') ? (indexOrNil(sim, sim.matterAt(x, y)) ?? FAILED) : mode
}

/** The functions of `sim` on single particles. */
export function installParticles({ sim, define, defineLive }: Host, fields: Fields) {
  const { idAt } = sim

  const inLayer =
    (find: Simulation['at']): Native =>
    (args) => {
      const x = args.integer(1)
      const y = args.integer(2)
      if (x < 0 || y < 0 || x >= sim.width || y >= sim.height)
        throw new RangeError(`coordinates out of range (${x},${y})`)
      return indexOrNil(sim, find(x, y)) ?? undefined
    }

  define('sim', {
    partCreate(args) {
      const variant = args.count() >= 5 ? args.laxInteger(5) : undefined
      return createParticle(
        sim,
        args.laxInteger(1),
        args.laxInteger(2),
        args.laxInteger(3),
        args.laxInteger(4),
        variant,
      )
    },
    partKill(args) {
      const first = args.laxInteger(1)
      const y = args.laxInteger(2)
      const id = args.count() === 2 ? (sim.energyAt(first, y) ?? sim.matterAt(first, y)) : idAt(first)
      if (id !== undefined) sim.kill(id)
    },
    partChangeType(args) {
      const id = idAt(args.laxInteger(1))
      if (id !== undefined) fields.changeType(id, args.laxInteger(2))
    },
    partProperty(args) {
      const id = idAt(args.integer(1))
      const isRead = args.count() < 3
      if (id === undefined) return isRead ? null : undefined
      const field = fields.fieldAt(args, 2)
      return isRead ? fields.read(id, field) : fields.write(id, field, args.number(3))
    },
    partPosition(args) {
      const id = idAt(args.laxInteger(1))
      if (args.count() < 3) return id === undefined ? [null, null] : [sim.fields.x[id], sim.fields.y[id]]
      return id === undefined ? undefined : fields.move(id, args.laxNumber(2), args.laxNumber(3))
    },
    partExists: (args) => idAt(args.integer(1)) !== undefined,
    partID: (args) => indexOrNil(sim, sim.at(args.laxInteger(1), args.laxInteger(2))),
    pmap: inLayer(sim.matterAt),
    photons: inLayer(sim.energyAt),
    partCount: () => sim.count(),
    elementCount(args) {
      const type = typeNumber(args, 1)
      return sim.elements.exists(type) ? sim.count(type) : 0
    },
  })
  defineLive('sim', { NUM_PARTS: { get: () => sim.count() } })
}
