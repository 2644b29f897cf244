import { ROOM_TEMPERATURE } from '../limits'
import { type ElementProperties, type ElementRef, type MatterState, TRANSITIONS } from './properties'
import type { ElementRules } from './rules'

/** Any of an element's properties and rules. */
export type ElementChanges = Partial<ElementProperties> & ElementRules

/** What differs from the defaults. Giving a `state` also makes the usual motion of that state the default. */
export interface ElementDefinition extends ElementChanges {
  /** Starts from the properties of this element, but not from its rules. */
  readonly like?: ElementRef
}

/** An element that a simulation starts with, and that `restore` goes back to. */
export interface BuiltInElement extends ElementDefinition {
  /** 'SAND' stands for 'DEFAULT_PT_SAND'. */
  readonly identifier: string
  /** Its number, from 1 to 511. A free one is picked if it is left out. */
  readonly type?: number
}

/** An element as the registry holds it: complete and frozen. */
export interface Element extends ElementProperties, ElementRules {
  readonly identifier: string
  readonly type: number
}

export const BLANK: ElementProperties = {
  name: '',
  description: 'No description',
  color: 0xff00ff,
  menuSection: 'special',
  menuVisible: true,
  menuSort: 0,
  enabled: true,
  state: 'solid',
  flags: [],
  advection: 0,
  airDrag: 0,
  airLoss: 1,
  loss: 1,
  collision: 0,
  gravity: 0,
  newtonianGravity: 1,
  diffusion: 0,
  hotAir: 0,
  falldown: 0,
  weight: 50,
  flammable: 0,
  explosive: 0,
  meltable: 0,
  hardness: 30,
  photonReflectWavelengths: 0x3fffffff,
  heatConduct: 128,
  heatCapacity: 1,
  lowTemperature: { limit: -1 },
  highTemperature: { limit: 10000 },
  lowPressure: { limit: -257 },
  highPressure: { limit: 257 },
  starts: { temp: ROOM_TEMPERATURE },
  carriesTypeIn: [],
}

const USUAL_FOR: Readonly<Record<MatterState, Partial<ElementProperties>>> = {
  solid: { menuSection: 'solids', airLoss: 0.9, loss: 0, weight: 100 },
  powder: {
    menuSection: 'powders',
    advection: 0.4,
    airDrag: 0.04,
    airLoss: 0.94,
    loss: 0.95,
    collision: -0.1,
    gravity: 0.3,
    falldown: 1,
    weight: 90,
  },
  liquid: {
    menuSection: 'liquids',
    advection: 0.6,
    airDrag: 0.01,
    airLoss: 0.98,
    loss: 0.95,
    gravity: 0.1,
    falldown: 2,
    weight: 30,
  },
  gas: {
    menuSection: 'gases',
    advection: 1,
    airDrag: 0.01,
    airLoss: 0.99,
    loss: 0.3,
    collision: -0.1,
    diffusion: 0.75,
    weight: 1,
  },
  energy: { menuSection: 'nuclear', collision: -0.99, weight: -1 },
}

/** The defaults of a definition that is like no other element. */
export const defaultsFor = (state: ElementDefinition['state']): ElementProperties =>
  typeof state === 'string' ? { ...BLANK, ...USUAL_FOR[state] } : BLANK

/** An element without its rules. A transition that a function decides is one of those. */
export function propertiesOf(element: Element): ElementProperties {
  const properties = Object.fromEntries(Object.entries(element).filter(([key]) => key in BLANK))
  for (const name of TRANSITIONS)
    if (typeof element[name].becomes === 'function') properties[name] = { limit: element[name].limit }
  return properties as unknown as ElementProperties
}

function frozenCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopy)) as Value
  const entries = Object.entries(value).filter((entry) => entry[1] !== undefined)
  for (const entry of entries) entry[1] = frozenCopy(entry[1])
  return Object.freeze(Object.fromEntries(entries)) as Value
}

/** Lays changes over an element. Starting fields are changed one by one, and `undefined` removes a rule. */
export function withChanges(element: Element, changes: ElementChanges): Element {
  const { identifier, type } = element
  return frozenCopy({ ...element, ...changes, starts: { ...element.starts, ...changes.starts }, identifier, type })
}

export const statesOf = ({ state }: ElementProperties): readonly MatterState[] =>
  typeof state === 'string' ? [state] : state
