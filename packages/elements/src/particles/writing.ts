import { aNumber, expectValue } from '../checks'
import { placeNear } from '../field/shape'
import type { Kernel } from '../kernel/kernel'
import { clamp, clampTemperature } from '../limits'
import type { ElementRef } from '../registry/properties'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import { FIELD_NAMES, type FieldName } from './fields'
import type { Lifecycle } from './lifecycle'

/** New values for some fields of a particle. `type` and `ctype` can name an element. */
export type ParticleChanges = { readonly [Name in FieldName]?: Name extends 'type' | 'ctype' ? ElementRef : number }

/** Far past any speed that moves a particle, and far short of overflowing the air. */
const FASTEST = 1e6

const NAMES = new Set<string>(FIELD_NAMES)

/** The checked way to write to a particle. It keeps the layers true, and wakes what the change concerns. */
export function createWriting(state: State, sim: Simulation, kernel: Kernel, lifecycle: Lifecycle) {
  const { fields } = state.stores
  const { width, height } = state.shape

  function numberFor(name: string, value: unknown) {
    if (!Object.hasOwn(fields, name))
      throw new TypeError(`A particle has no field '${name}'. Its fields are ${FIELD_NAMES.join(', ')}.`)
    if (typeof value === 'string' && (name === 'type' || name === 'ctype')) return sim.elements.typeOf(value)
    if (!aNumber.test(value)) expectValue(`A particle's ${name}`, value, aNumber)
    return value as number
  }

  function moveTo(id: number, x: number, y: number) {
    if (placeNear(width, height, Math.fround(x), Math.fround(y)) >= 0) kernel.relocate(id, x, y)
    else lifecycle.kill(id)
  }

  function write(id: number, name: FieldName, value: number) {
    if (!fields.type[id]) return
    if (name === 'type') lifecycle.changeType(id, value)
    else if (name === 'x') moveTo(id, value, fields.y[id])
    else if (name === 'y') moveTo(id, fields.x[id], value)
    else {
      kernel.stir(kernel.placeOf(id))
      if (name === 'temp') fields.temp[id] = clampTemperature(value)
      else if (name === 'vx' || name === 'vy') fields[name][id] = clamp(value, -FASTEST, FASTEST)
      else fields[name][id] = value
    }
  }

  function setField(id: number, name: FieldName, value: unknown) {
    const isPlain = typeof value === 'number' && Math.abs(value) <= FASTEST && NAMES.has(name)
    write(id, name, isPlain ? value : numberFor(name, value))
  }

  /** Writes all the changes, or none if one of them is refused. */
  function setFields(id: number, changes: ParticleChanges) {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    const { type, x, y, ...rest } = Object.fromEntries(given.map(([name, value]) => [name, numberFor(name, value)]))
    if (type !== undefined) write(id, 'type', type)
    if (fields.type[id] && (x !== undefined || y !== undefined)) moveTo(id, x ?? fields.x[id], y ?? fields.y[id])
    for (const [name, value] of Object.entries(rest)) write(id, name as FieldName, value)
  }

  return { setField, setFields }
}
