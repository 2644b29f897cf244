import { createFields, type FieldName, type ParticleFields } from '../particles/fields'
import type { ParticleChanges } from '../particles/writing'
import type { Elements } from '../registry/elements'
import { toByte } from './color'
import type { Look } from './look'

/** While particles are sought, all else is drawn this many times darker, and all glow this many. */
export const DIMMING = 10
export const GLOW_DIMMING = 2
const FIRE_DIMMING = 5

export type Search = ReturnType<typeof valuesSought>

/** The field values that a search asks for, as the fields would hold them. An unknown element is an error. */
export function valuesSought(elements: Elements, sought: ParticleChanges) {
  const sample = createFields(1)
  const given = Object.entries(sought).filter(([, value]) => value !== undefined) as [FieldName, string | number][]
  return given.map(([name, value]) => {
    sample[name][0] = typeof value === 'string' ? elements.typeOf(value) : value
    return { name, value: sample[name][0] }
  })
}

function applyFound(look: Look) {
  look.red = look.fireRed = 255
  look.green = look.blue = look.fireGreen = look.fireBlue = 0
}

function applyPassedOver(look: Look) {
  look.red = toByte(toByte(look.red) / DIMMING)
  look.green = toByte(toByte(look.green) / DIMMING)
  look.blue = toByte(toByte(look.blue) / DIMMING)
  look.fireRed = toByte(toByte(look.fireRed) / FIRE_DIMMING)
  look.fireGreen = toByte(toByte(look.fireGreen) / FIRE_DIMMING)
  look.fireBlue = toByte(toByte(look.fireBlue) / FIRE_DIMMING)
}

/** Turns a particle red if it has all the values sought, and dims it if not. */
export function applySearch(look: Look, search: Search, fields: ParticleFields, id: number) {
  for (const { name, value } of search) if (fields[name][id] !== value) return applyPassedOver(look)
  applyFound(look)
}
