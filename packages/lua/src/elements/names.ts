import type { Elements } from '@siltkit/elements'
import type { Host } from '../host/host'

const BUILT_IN = 'DEFAULT_PT_'
const OTHER_NAMES: Readonly<Record<string, string>> = { C4: 'C-4', C5: 'C-5' }

export const isBuiltIn = (identifier: string) => identifier.startsWith(BUILT_IN)

/** The number of the element that is shown under a name, or -1. */
export function typeByName(elements: Elements, name: string) {
  if (name.toUpperCase() === 'NONE') return 0
  return elements.findByName(name) ?? elements.findByName(OTHER_NAMES[name.toUpperCase()] ?? name) ?? -1
}

/** The same, but a name that is unknown is an error. */
export function needTypeByName(elements: Elements, name: string) {
  const type = typeByName(elements, name)
  if (type < 0) throw new RangeError(`Unrecognised element ${name}`)
  return type
}

/** Keeps a constant in `elem` for each element, whoever makes it. A built-in one also has one under its shown name. */
export function installNames({ sim, define, drive }: Host) {
  const { elements } = sim
  const identifiers = new Map<number, string>()

  function update({ type }: { type: number }) {
    const old = identifiers.get(type)
    const identifier = type === 0 || elements.exists(type) ? elements.get(type, 'identifier') : undefined
    if (old === identifier || (old && isBuiltIn(old))) return
    if (old) define('elem', { [old]: null })
    if (identifier) define('elem', { [identifier]: type })
    if (identifier) identifiers.set(type, identifier)
    else identifiers.delete(type)
  }

  for (const { type, name, identifier } of elements.all())
    if (isBuiltIn(identifier)) define('elem', { [BUILT_IN + name]: type })
  for (const element of [{ type: 0 }, ...elements.all()]) update(element)
  drive({ dispose: sim.listen('elementchange', update) })
}
