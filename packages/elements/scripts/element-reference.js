import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createWorld } from 'bitecs'

export const REFERENCE_FILE = new URL('../../../docs/elements.md', import.meta.url)

const INTRODUCTION = `# Elements

<!-- Generated from the definitions. To update: npm run build && node packages/elements/scripts/write-element-reference.js -->

The built-in elements of \`@siltkit/elements/catalogue\`, by menu section. Each name links to the definition, which has
the element's other properties and its rules.

Code names an element as the first column does. Where the menu shows another label, that follows in brackets. The
numbers are Powder Toy's. The heavier displaces the lighter. Temperatures are in kelvin, and a room is at 295.15 K.
A limit marked * only starts a rule of the element's own, which decides whether it changes and into what.`

const COLUMNS = ['Element', 'No.', 'What it does', 'State', 'Weight', 'Traits', 'Changes']

const TRANSITIONS = {
  lowTemperature: (limit) => `below ${limit} K`,
  highTemperature: (limit) => `from ${limit} K`,
  lowPressure: (limit) => `below pressure ${limit}`,
  highPressure: (limit) => `above pressure ${limit}`,
}

const TRAITS = {
  conducts: ({ flags }) => flags.includes('conducts'),
  flammable: ({ flammable }) => flammable > 0,
  explosive: ({ explosive }) => explosive > 0,
  clear: ({ flags }) => flags.includes('passesLight'),
  deadly: ({ flags }) => flags.includes('deadly'),
  radioactive: ({ flags }) => flags.includes('radioactive'),
  'insulates heat': ({ heatConduct }) => heatConduct === 0,
  'not in the menu': ({ menuVisible }) => !menuVisible,
}

const shortNameOf = ({ identifier }) => identifier.replace('DEFAULT_PT_', '')
const titleOf = (section) => section[0].toUpperCase() + section.slice(1)
const lineOf = (cells) => `| ${cells.join(' | ')} |`

function changesOf(element) {
  return Object.entries(TRANSITIONS).flatMap(([name, describe]) => {
    const { limit, becomes } = element[name]
    if (becomes === undefined) return []
    if (typeof becomes === 'function') return `${describe(limit)}\\*`
    return `${becomes === 'NONE' ? 'vanishes' : becomes} ${describe(limit)}`
  })
}

function rowOf(element, fileOf) {
  const name = shortNameOf(element)
  const label = element.name === name ? '' : ` (${element.name})`
  const traits = Object.keys(TRAITS).filter((trait) => TRAITS[trait](element))
  return lineOf([
    `[${name}](${fileOf.get(name)})${label}`,
    element.type,
    element.description,
    [element.state].flat().join(', '),
    element.weight,
    traits.join(', '),
    changesOf(element).join('; '),
  ])
}

/** The path from the reference to each element's definition. */
function findDefinitions() {
  const folder = new URL('../src/catalogue/', import.meta.url)
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  const entries = files.flatMap((file) =>
    [...readFileSync(new URL(file, folder), 'utf8').matchAll(/identifier: '(\w+)'/g)].map(([, name]) => [
      name,
      `../packages/elements/src/catalogue/${file.replaceAll(sep, '/')}`,
    ]),
  )
  return new Map(entries)
}

/** The text of the element reference. */
export function elementReference() {
  const registry = createSimulation(createWorld(), { elements: catalogue, width: 16, height: 16 }).elements
  const fileOf = findDefinitions()
  const inSection = (section) => registry.all().filter(({ menuSection }) => menuSection === section)
  const sections = [...new Set(catalogue.map(({ identifier }) => registry.get(identifier).menuSection))]
  const contents = sections.map((section) => `[${titleOf(section)}](#${section})`).join(' · ')
  const tables = sections.map((section) => {
    const rows = inSection(section).map((element) => rowOf(element, fileOf))
    return [`## ${titleOf(section)}\n`, lineOf(COLUMNS), lineOf(COLUMNS.map(() => '---')), ...rows.sort()].join('\n')
  })
  return `${[INTRODUCTION, contents, ...tables].join('\n\n')}\n`
}
