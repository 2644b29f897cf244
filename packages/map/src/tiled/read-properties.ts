import type { Properties, Property } from '../data'
import { Fields, isRecord } from './fields'
import { checkLimit } from './limits'

function copy(value: unknown, where: string, depth: number): Property {
  checkLimit(where, 'levels of nesting', depth)
  const inner = (member: unknown) => copy(member, where, depth + 1)
  // The items of a list carry their types, as properties do.
  const untyped = (item: unknown) => (isRecord(item) && 'type' in item && 'value' in item ? item.value : item)
  if (Array.isArray(value)) return value.map((item) => inner(untyped(item)))
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, inner(member)]))
  return typeof value === 'number' || typeof value === 'boolean' ? value : String(value ?? '')
}

/** Custom properties, which are a list since Tiled 1.2 and were an object before. */
export function readProperties({ raw, where }: Fields): Properties {
  const written = raw.properties ?? {}
  if (!Array.isArray(written)) return copy(new Fields(written, `${where}: "properties"`).raw, where, 0) as Properties
  const properties = written.map((entry) => new Fields(entry, `${where}: a property`))
  return Object.fromEntries(properties.map((entry) => [entry.text('name'), copy(entry.raw.value, where, 1)]))
}

// A property is text until its type is chosen, and old versions have no types at all.
function literal(value: Property | undefined) {
  if (typeof value !== 'string') return value
  const text = value.trim().toLowerCase()
  if (text === 'true' || text === 'false') return text === 'true'
  if (text === '') return undefined
  return /^\d+$/.test(text) ? Number(text) : value
}

/** Properties as the reader's own settings, whatever their letter case, and even if they were typed as text. */
export function settingsOf(properties: Properties, where: string) {
  const entries = Object.entries(properties).map(([name, value]) => [name.trim().toLowerCase(), literal(value)])
  return new Fields(Object.fromEntries(entries), where)
}

/** What the settings say about collision, under any of the usual names. */
export function blocks(settings: Fields): boolean | undefined {
  const name = ['blocked', 'collides', 'solid'].find(settings.has)
  return name === undefined ? undefined : settings.flag(name)
}

/** Tiled 1.9 alone writes `class` where other versions write `type`. */
export const classOf = (fields: Fields) => fields.text('class', '') || fields.text('type', '')
