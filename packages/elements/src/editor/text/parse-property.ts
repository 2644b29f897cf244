import { TYPE_COUNT } from '../../../kernel/shared/entry'
import { aNumber, aText, expectValue, oneOf, show } from '../../checks'
import { FIELD_NAMES, type FieldName } from '../../particles/fields'
import type { Simulation } from '../../simulation/simulation'
import type { Property } from '../tools/property-tool'

export const ZERO_CELSIUS = 273.15

const TO_KELVIN = {
  K: (degrees: number) => degrees,
  C: (degrees: number) => degrees + ZERO_CELSIUS,
  F: (degrees: number) => ((degrees - 32) * 5) / 9 + ZERO_CELSIUS,
}
type Scale = keyof typeof TO_KELVIN

const FRACTIONS: readonly FieldName[] = ['x', 'y', 'vx', 'vy']
const UNSIGNED: readonly FieldName[] = ['flags', 'dcolour']
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(E[+-]?\d+)?$/
const WHOLE = /^([+-]?\d+|0X[\dA-F]+|0B[01]+)$/

const fraction = (text: string) => (DECIMAL.test(text) ? Number(text) : undefined)

function wholeNumber(text: string) {
  const digits = text.replace(/^#/, '0X')
  const value = WHOLE.test(digits) ? Number(digits) : Number.NaN
  return value >= -(2 ** 31) && value < 2 ** 32 ? value : undefined
}

function temperature(text: string, usual: Scale) {
  const scale = text.match(/[KCF]$/)?.[0] as Scale | undefined
  const degrees = fraction(text.replace(/\s*°?[KCF]$/, ''))
  return degrees === undefined ? undefined : TO_KELVIN[scale ?? usual](degrees)
}

/** People leave the dash out of names such as C-4. */
const elementNamed = ({ elements }: Simulation, text: string) =>
  text === 'NONE' ? 0 : (elements.findByName(text) ?? elements.findByName(text.replace(/^(\D)(\d)$/, '$1-$2')))

function ctypeNamed(sim: Simulation, text: string) {
  for (const { type, editing } of sim.elements.all()) {
    const named = editing?.variants?.(sim).find(({ name }) => name.toUpperCase() === text)
    const ctype = named ? type + TYPE_COUNT * named.variant : editing?.parseCtype?.(text)
    if (ctype !== undefined) return ctype
  }
  return undefined
}

function read(sim: Simulation, field: FieldName, text: string, scale: Scale) {
  if (field === 'temp') return temperature(text, scale)
  if (FRACTIONS.includes(field)) return fraction(text)
  if (UNSIGNED.includes(field)) return wholeNumber(text)
  const value = wholeNumber(text) ?? elementNamed(sim, text)
  if (field === 'type') return value === 0 || sim.elements.exists(value ?? 0) ? value : undefined
  return field === 'ctype' ? (value ?? ctypeNamed(sim, text)) : value
}

function whatFits(field: FieldName) {
  if (field === 'temp') return 'a temperature, such as 22, 300K or 70F'
  if (field === 'type') return 'the name or the number of an element'
  if (FRACTIONS.includes(field)) return 'a number'
  return `a whole number of 32 bits, such as 12 or #FF8800${UNSIGNED.includes(field) ? '' : ", or an element's name"}`
}

/**
 * Reads what a player has typed for the property tool, in any letter case. A temperature with no letter after it is on
 * the given scale. Text that does not fit the field is an error that says what would.
 */
export function parseProperty(sim: Simulation, field: FieldName, text: string, scale: Scale = 'C'): Property {
  expectValue('The field', field, oneOf(FIELD_NAMES))
  expectValue('The text of a value', text, aText)
  expectValue('The scale', scale, oneOf(Object.keys(TO_KELVIN)))
  const typed = text.trim().toUpperCase()
  const value = typed === '' ? undefined : read(sim, field, typed, scale)
  if (value === undefined || !aNumber.test(value))
    throw new RangeError(`${field} must be ${whatFits(field)}, not ${show(text)}.`)
  return { field, value }
}
