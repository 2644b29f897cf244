import type { FieldName } from '@siltkit/elements'
import { TYPE_COUNT } from '../elements/constants'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import { toInteger } from '../vm/values'

export const CELL = 4
export const MAX_TEMPERATURE = 9999
export const MAX_PRESSURE = 256
const LARGEST = 1e30

/** In the order of their numbers. */
export const FIELDS = 'type life ctype x y vx vy temp flags tmp tmp2 tmp3 tmp4 dcolour'.split(
  ' ',
) as readonly FieldName[]
export const FIELD_ALIASES: Readonly<Record<string, FieldName>> = { pavg0: 'tmp3', pavg1: 'tmp4', dcolor: 'dcolour' }

export const FIELD_NUMBERS: Readonly<Record<string, number>> = Object.fromEntries([
  ...FIELDS.map((name, number) => [name, number]),
  ...Object.entries(FIELD_ALIASES).map(([alias, name]) => [alias, FIELDS.indexOf(name)]),
])

/** NaN counts as 0: in Powder Toy it spreads through the air and never leaves. */
export const clamp = (value: number, low: number, high: number) => Math.min(Math.max(value || 0, low), high)
export const finite = (value: number) => clamp(value, -LARGEST, LARGEST)

export type Fields = ReturnType<typeof createFields>

/** Particles' fields as Lua reads and writes them. Particles are given by entity id, and fields by number. */
export function createFields({ sim, vm }: Host) {
  const numberOfName = vm.vocabulary(FIELD_NUMBERS)
  let arrays = FIELDS.map((name) => sim.fields[name])

  /** A look-up by name would be the slowest part of an update. The arrays change only when the world grows. */
  function arrayOf(field: number) {
    if (arrays[0] !== sim.fields.type) arrays = FIELDS.map((name) => sim.fields[name])
    return arrays[field]
  }

  function fieldAt(args: Args, position: number) {
    const named = numberOfName(position)
    if (named !== undefined) return named
    if (args.type(position) !== 'number') throw new TypeError(`Unknown field (${args.string(position)})`)
    const field = args.integer(position)
    if (!FIELDS[field]) throw new RangeError(`Invalid field ID (${field})`)
    return field
  }

  function changeType(id: number, type: number) {
    if (type >= 0 && type < TYPE_COUNT) sim.changeType(id, type)
  }

  function move(id: number, x: number, y: number) {
    const [column, row] = [Math.round(x), Math.round(y)]
    const isInside = column >= CELL && row >= CELL && column < sim.width - CELL && row < sim.height - CELL
    const isSamePixel = column === Math.round(sim.fields.x[id]) && row === Math.round(sim.fields.y[id])
    if (isInside || isSamePixel) sim.set(id, { x, y })
    else sim.kill(id)
  }

  function write(id: number, field: number, value: number) {
    const name = FIELDS[field]
    if (name === 'type') changeType(id, toInteger(value))
    else if (name === 'x') move(id, value, sim.fields.y[id])
    else if (name === 'y') move(id, sim.fields.x[id], value)
    else if (name === 'vx' || name === 'vy') sim.set(id, name, finite(value))
    else {
      sim.wake(id)
      arrayOf(field)[id] = name === 'temp' ? finite(value) : toInteger(value)
    }
  }

  return { fieldAt, read: (id: number, field: number) => arrayOf(field)[id], write, changeType, move }
}
