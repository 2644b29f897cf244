import type { ElementDefinition } from '@siltkit/elements'
import type { Host } from '../host/host'
import type { Native } from '../vm/values'
import { ELEMENT_CONSTANTS, TYPE_COUNT } from './constants'
import { createDefinitions } from './definitions'
import { createHooks } from './hooks'
import { installLegacyElements } from './legacy'
import { installNames, isBuiltIn, typeByName } from './names'
import { installPassages } from './passages'
import { createPropertyAccess } from './property-access'

const NEW_ELEMENT: ElementDefinition = { name: '', menuVisible: false, menuSection: 'walls' }

/** The `elements` table. */
export function installElements(host: Host) {
  const { elements } = host.sim
  const definitions = createDefinitions(host)
  const hooks = createHooks(host)
  const clearPassages = installPassages(host)
  const access = createPropertyAccess(host, definitions, hooks)
  /** The elements that mods have made, each with what calls off its freeing at the unload. */
  const scripted = new Map<number, () => void>()
  const builtIns = elements.all().filter(({ identifier }) => isBuiltIn(identifier))

  function restore(type: number) {
    scripted.get(type)?.()
    scripted.delete(type)
    clearPassages(type)
    definitions.forget(type)
    hooks.forget(type)
    elements.restore(type)
  }

  const allocate: Native = (args) => {
    for (const position of [1, 2]) if (args.type(position) !== 'string') args.refuse(position, 'string')
    const [group, name] = [args.string(1).toUpperCase(), args.string(2).toUpperCase()]
    if (name.includes('_')) throw new TypeError("The element name may not contain '_'.")
    if (group.includes('_')) throw new TypeError("The group name may not contain '_'.")
    if (group === 'DEFAULT') throw new TypeError("You cannot create elements in the 'DEFAULT' group.")
    if (elements.exists(`${group}_PT_${name}`)) throw new Error('Element identifier already in use')
    if (elements.all().length === TYPE_COUNT - 1) return -1
    const type = elements.allocate(group, name, NEW_ELEMENT)
    clearPassages(type)
    scripted.set(
      type,
      host.own(() => restore(type)),
    )
    return type
  }

  const free: Native = (args) => {
    const type = args.integer(1)
    if (!elements.exists(type)) throw new RangeError('Invalid element')
    if (isBuiltIn(elements.get(type, 'identifier'))) throw new RangeError('Cannot free default elements')
    restore(type)
  }

  const loadDefault: Native = (args) => {
    const only = args.has(1) ? args.integer(1) : undefined
    if (only !== undefined && (only < 0 || only >= TYPE_COUNT)) throw new RangeError('Invalid element')
    clearPassages()
    for (const type of [...scripted.keys(), ...builtIns.map(({ type }) => type)])
      if (only === undefined || only === type) restore(type)
  }

  host.define('elem', {
    ...ELEMENT_CONSTANTS,
    ...access,
    allocate,
    free,
    loadDefault,
    exists: (args) => elements.exists(args.integer(1)),
    getByName: (args) => typeByName(elements, args.string(1)),
  })
  installNames(host)
  installLegacyElements(host, access.property)
}
