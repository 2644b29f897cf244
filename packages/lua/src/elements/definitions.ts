import type { Host } from '../host/host'
import { createProperties, type Property } from './properties'

type Value = number | string

export type Definitions = ReturnType<typeof createDefinitions>

/** What `host.override` knows a part of an element by. With no part, the start of all its keys. */
export const overrideKey = (type: number, part = '') => `element ${type} ${part}`

/** Reads and writes elements by Powder Toy's names. A change goes with the mod that made it. */
export function createDefinitions({ sim: { elements }, override, forgetOverrides }: Host) {
  const properties = createProperties(elements)
  /** Values that a definition cannot hold, such as a `Falldown` of 3. Each stands while its stand-in does. */
  const asGiven = new Map<string, { readonly value: Value; readonly standIn: Value }>()

  function read(type: number, name: string) {
    const value = (properties.get(name) as Property).read(elements.get(type))
    const given = asGiven.get(overrideKey(type, name))
    return given?.standIn === value ? given.value : value
  }

  function apply(type: number, name: string, value: Value) {
    const property = properties.get(name) as Property
    if (type !== 0) elements.set(type, property.write(value as never, elements.get(type)))
    const standIn = property.read(elements.get(type))
    if (standIn === value) asGiven.delete(overrideKey(type, name))
    else asGiven.set(overrideKey(type, name), { value, standIn })
  }

  function write(type: number, name: string, given: Value) {
    const value = properties.get(name)?.store?.(given as number) ?? given
    const before = read(type, name)
    override(overrideKey(type, name), () => apply(type, name, before))
    if (value !== before) apply(type, name, value)
  }

  /** For an element that has been freed or restored. */
  function forget(type: number) {
    forgetOverrides(overrideKey(type))
    for (const name of properties.keys()) asGiven.delete(overrideKey(type, name))
  }

  return { properties, read, write, forget }
}
