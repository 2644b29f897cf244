import type { Element, ElementChanges, Elements, FieldName, Transition } from '@siltkit/elements'
import { clamp, FIELDS, finite, MAX_TEMPERATURE } from '../simulation/fields'
import { toInteger } from '../vm/values'
import { FLAGS, NO_TRANSITION, SECTIONS, SPECIAL_TRANSITION, STATES } from './constants'

/** One of Powder Toy's properties, in terms of a definition. */
export interface Property {
  /** What Powder Toy would store for a number. A property without this is text. */
  readonly store?: (value: number) => number
  read(element: Element): number | string
  /** The nearest that a definition can say. */
  write(value: never, element: Element): ElementChanges
}

type NumberKey = { [Key in keyof ElementChanges]-?: ElementChanges[Key] extends number | undefined ? Key : never }
const TRANSITIONS = ['lowPressure', 'highPressure', 'lowTemperature', 'highTemperature'] as const
const SMALLEST_CAPACITY = 1e-6

const unsigned = (value: number) => toInteger(value) >>> 0
const capitalised = (key: string) => key[0].toUpperCase() + key.slice(1)

const plain = (key: NumberKey[keyof NumberKey], store: (value: number) => number, fit = finite): Property => ({
  store,
  read: (element) => store(element[key] ?? 0),
  write: (value: number) => ({ [key]: fit(value) }),
})

const text = (key: 'name' | 'description'): Property => ({
  read: (element) => element[key],
  write: (value: string) => ({ [key]: value }),
})

const onOrOff = (key: 'menuVisible' | 'enabled'): Property => ({
  store: toInteger,
  read: (element) => Number(element[key]),
  write: (value: number) => ({ [key]: value !== 0 }),
})

const namesWith = <Name extends string>(table: Readonly<Record<Name, readonly [string, number]>>, bits: number) =>
  (Object.keys(table) as Name[]).filter((name) => bits & table[name][1])

const floats = ['advection', 'airDrag', 'airLoss', 'loss', 'collision', 'gravity', 'newtonianGravity'] as const
const integers = ['menuSort', 'flammable', 'explosive', 'meltable', 'hardness', 'weight'] as const

const SIMPLE: Readonly<Record<string, Property>> = {
  ...Object.fromEntries(
    [...floats, 'diffusion' as const, 'hotAir' as const].map((key) => [capitalised(key), plain(key, Math.fround)]),
  ),
  ...Object.fromEntries(integers.map((key) => [capitalised(key), plain(key, toInteger)])),
  Name: text('name'),
  Description: text('description'),
  Color: plain('color', (value) => toInteger(value) & 0xffffff),
  MenuVisible: onOrOff('menuVisible'),
  Enabled: onOrOff('enabled'),
  Falldown: plain('falldown', toInteger, (value) => (value < 0 ? 1 : Math.min(value, 2))),
  PhotonReflectWavelengths: plain('photonReflectWavelengths', unsigned),
  HeatConduct: plain('heatConduct', (value) => toInteger(value) & 255),
  HeatCapacity: plain('heatCapacity', Math.fround, (value) => Math.max(finite(value), SMALLEST_CAPACITY)),
  MenuSection: {
    store: toInteger,
    read: ({ menuSection }) => SECTIONS.indexOf(menuSection),
    write: (value: number) => (SECTIONS[value] ? { menuSection: SECTIONS[value] } : { menuVisible: false }),
  },
  CarriesTypeIn: {
    store: unsigned,
    read: ({ carriesTypeIn }) => carriesTypeIn.reduce((bits, name) => bits | (1 << FIELDS.indexOf(name)), 0),
    write: (value: number) => ({ carriesTypeIn: FIELDS.filter((_, place) => value & (1 << place)) }),
  },
  Properties: {
    store: toInteger,
    read: ({ state, flags }) =>
      [...[state].flat().map((name) => STATES[name]), ...flags.map((name) => FLAGS[name])].reduce(
        (bits, [, bit]) => bits | bit,
        0,
      ),
    write(value: number) {
      const states = namesWith(STATES, value)
      return { state: states.length === 1 ? states[0] : states, flags: namesWith(FLAGS, value) }
    },
  },
}

/** A field of `DefaultProperties`. A definition has no say in the type and the position. */
function startingField(name: FieldName, elements: Elements): Property {
  if (name === 'type' || name === 'x' || name === 'y') return { store: Math.fround, read: () => 0, write: () => ({}) }
  const isFloat = name === 'temp' || name === 'vx' || name === 'vy'
  const store = isFloat ? Math.fround : name === 'flags' || name === 'dcolour' ? unsigned : toInteger
  return {
    store,
    read({ starts: { [name]: value = 0 } }) {
      return typeof value === 'string' ? elements.typeOf(value) : store(value)
    },
    write: (value: number) => ({
      starts: { [name]: name === 'temp' ? clamp(value, 0, MAX_TEMPERATURE) : finite(value) },
    }),
  }
}

function transition(key: (typeof TRANSITIONS)[number], elements: Elements): Record<string, Property> {
  /** The rules that mods have replaced with a plain outcome, and can ask for again. */
  const specials = new Map<string, Transition['becomes']>()

  function write(value: number, { [key]: old, identifier }: Element) {
    if (typeof old.becomes === 'function') specials.set(identifier, old.becomes)
    const plainOutcome = value === 0 || elements.exists(value) ? value : undefined
    return { [key]: { ...old, becomes: value === SPECIAL_TRANSITION ? specials.get(identifier) : plainOutcome } }
  }

  return {
    [capitalised(key)]: {
      store: Math.fround,
      read: (element) => Math.fround(element[key].limit),
      write: (value: number, element) => ({ [key]: { ...element[key], limit: finite(value) } }),
    },
    [`${capitalised(key)}Transition`]: {
      store: toInteger,
      read: ({ [key]: { becomes } }) =>
        becomes === undefined
          ? NO_TRANSITION
          : typeof becomes === 'function'
            ? SPECIAL_TRANSITION
            : elements.typeOf(becomes),
      write,
    },
  }
}

/** By Powder Toy's name, and the starting fields by theirs, which are in lower case. */
export const createProperties = (elements: Elements): ReadonlyMap<string, Property> =>
  new Map([
    ...Object.entries(SIMPLE),
    ...TRANSITIONS.flatMap((key) => Object.entries(transition(key, elements))),
    ...FIELDS.map((name) => [name, startingField(name, elements)] as const),
  ])
