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
  { kernel, lifecycle, writing }: Engine,
  isDisposed: () => boolean,
): ParticleCommands {
  const has = (id: number) => fields.type[id] > 0
  /** A number may come from a particle's field, and one that is no element just fails. A wrong name is a mistake. */
  const typeOf = (element: ElementRef) => (typeof element === 'number' ? element : elements.typeOf(element))

  return {
    create(x, y, element, mode = 'normal', variant = NO_VARIANT) {
      const type = typeOf(element)
      if (mode !== 'normal') expectValue('The mode of creation', mode, aMode)
      if (isDisposed()) return undefined
      return lifecycle.create(Math.round(x), Math.round(y), type, mode, variant) || undefined
    },
    replace(id, element, x = fields.x[id], y = fields.y[id], variant = NO_VARIANT) {
      const type = typeOf(element)
      return has(id) && lifecycle.replace(id, Math.round(x), Math.round(y), type, variant) !== 0
    },
    changeType(id, element) {
      const type = typeOf(element)
      return has(id) && lifecycle.changeType(id, type)
    },
    spark(id) {
      if (has(id)) lifecycle.spark(id)
    },
    kill(id) {
      if (has(id)) lifecycle.kill(id)
    },
    set(id: number, changes: ParticleChanges | FieldName, value?: unknown) {
      if (typeof changes === 'string') return writing.setField(id, changes, value)
      expectValue("A particle's changes", changes, anObject)
      writing.setFields(id, changes)
    },
    swap(id, other) {
      if (!has(id) || !has(other)) return
      const x = fields.x[id]
      const y = fields.y[id]
      kernel.leave(other)
      kernel.relocate(id, fields.x[other], fields.y[other])
      kernel.relocate(other, x, y)
    },
    wake(id) {
      if (has(id)) kernel.stir(kernel.placeOf(id))
    },
  }
}
