import { anObject, expectValue, oneOf } from '../checks'
import type { FieldName } from '../particles/fields'
import type { ParticleChanges } from '../particles/writing'
import type { Elements } from '../registry/elements'
import type { ElementRef } from '../registry/properties'
import type { Engine } from './engine'
import type { ParticleCommands } from './simulation'
import type { State } from './state'

const aMode = oneOf(['normal', 'brush', 'force'])
const NO_VARIANT = -1

export function createCommands(
  { stores: { fields } }: State,
  elements: Elements,
  current: { readonly engine: Engine },
  makeRoom: () => boolean,
): ParticleCommands {
  const has = (id: number) => fields.type[id] > 0
  /** A number may come from a particle's field, and one that is no element just fails. A wrong name is a mistake. */
  const typeOf = (element: ElementRef) => (typeof element === 'number' ? element : elements.typeOf(element))

  return {
    create(x, y, element, mode = 'normal', variant = NO_VARIANT) {
      const type = typeOf(element)
      if (mode !== 'normal') expectValue('The mode of creation', mode, aMode)
      if (!makeRoom()) return undefined
      return current.engine.lifecycle.create(Math.round(x), Math.round(y), type, mode, variant) || undefined
    },
    replace(id, element, x = fields.x[id], y = fields.y[id], variant = NO_VARIANT) {
      const type = typeOf(element)
      return has(id) && current.engine.lifecycle.replace(id, Math.round(x), Math.round(y), type, variant) !== 0
    },
    changeType(id, element) {
      const type = typeOf(element)
      return has(id) && current.engine.lifecycle.changeType(id, type)
    },
    spark(id) {
      if (has(id)) current.engine.lifecycle.spark(id)
    },
    kill(id) {
      if (has(id)) current.engine.lifecycle.kill(id)
    },
    set(id: number, changes: ParticleChanges | FieldName, value?: unknown) {
      if (typeof changes === 'string') return current.engine.writing.setField(id, changes, value)
      expectValue("A particle's changes", changes, anObject)
      current.engine.writing.setFields(id, changes)
    },
    swap(id, other) {
      if (!has(id) || !has(other)) return
      const { layers } = current.engine
      const x = fields.x[id]
      const y = fields.y[id]
      layers.leave(other)
      layers.relocate(id, fields.x[other], fields.y[other])
      layers.relocate(other, x, y)
    },
    wake(id) {
      if (has(id)) current.engine.waking.stir(current.engine.layers.placeOf(id))
    },
  }
}
