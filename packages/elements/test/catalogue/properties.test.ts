import { catalogue } from '@siltkit/elements/catalogue'
import { expect, it } from 'vitest'
import { createField } from './field'
import reference from './reference/elements.json'

/** Powder Toy's `Properties`, from bit 0 up. */
const BITS = `powder liquid solid gas energy conducts passesLight yieldsToNeutrons absorbsNeutrons passesNeutrons deadly
  glowsHot cellular radioactive lifeCountsDown diesWithoutLife diesAfterCountdown sparesEmbers ignoresAmbientHeat -
  noCtypeDraw`.split(/\s+/)
const FIELDS = 'type life ctype x y vx vy temp flags tmp tmp2 tmp3 tmp4'.split(' ')
const SECTIONS =
  'walls electronics powered sensors force explosives gases liquids powders solids nuclear special life'.split(' ')
const NO_TRANSITION = -1
const SPECIAL_TRANSITION = 512

const maskOf = (names, order) => names.reduce((mask, name) => mask | (1 << order.indexOf(name)), 0)

/** An element's value for one of Powder Toy's properties, in Powder Toy's form. */
function propertyOf({ elements }, element, key) {
  const own = element[key[0].toLowerCase() + key.slice(1).replace('Transition', '')]
  if (key === 'id') return element.type
  if (key === 'Properties') return maskOf([element.state, element.flags].flat(), BITS)
  if (key === 'CarriesTypeIn') return maskOf(own, FIELDS)
  if (key === 'MenuSection') return SECTIONS.indexOf(own)
  if (key === 'DefaultProperties') {
    const { starts } = element
    return typeof starts.ctype === 'string' ? { ...starts, ctype: elements.typeOf(starts.ctype) } : starts
  }
  if (!key.endsWith('Transition')) return typeof own === 'boolean' ? Number(own) : (own.limit ?? own)
  if (own.becomes === undefined) return NO_TRANSITION
  return typeof own.becomes === 'function' ? SPECIAL_TRANSITION : elements.typeOf(own.becomes)
}

it('gives each element the properties that it has in Powder Toy', () => {
  const sim = createField()
  const described = [sim.elements.get('NONE'), ...sim.elements.all()].map((element) =>
    Object.fromEntries(Object.keys(reference[0]).map((key) => [key, propertyOf(sim, element, key)])),
  )
  expect(described).toEqual(reference)
})

it('describes each element in a line of its own', () => {
  const lines = catalogue.map(({ description }) => description)
  expect(new Set(lines).size).toBe(catalogue.length)
  for (const line of lines) expect(line).toMatch(/^[A-Z].{10,78}\.$/)
})
