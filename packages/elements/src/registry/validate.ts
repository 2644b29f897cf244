import { MAX_TEMPERATURE } from '../../kernel/shared/limits'
import {
  aBoolean,
  aFunction,
  aListOf,
  aNumber,
  aNumberIn,
  anObject,
  aText,
  aWholeNumber,
  aWholeNumberIn,
  type Check,
  check,
  either,
  expectKeys,
  expectValue,
  isRecord,
  oneOf,
  optional,
} from '../checks'
import { FIELD_NAMES } from '../particles/fields'
import type { Editing } from './editing'
import type { ElementDefinition } from './element'
import { FLAG_BITS, STATE_BITS } from './flag-bits'
import { type ElementProperties, MENU_SECTIONS, type StartingFields, TRANSITIONS, type Transition } from './properties'
import type { ElementRules, Reaction, Rest } from './rules'

type Checks<Shape> = Readonly<Record<keyof Shape, Check>>

const aState = oneOf(Object.keys(STATE_BITS))
const aReach = optional(aWholeNumberIn(1, 4))
const aHook = optional(aFunction)
const aSwitch = optional(aBoolean)
const aFreeField = oneOf(['life', 'ctype', 'tmp', 'tmp2', 'tmp3', 'tmp4'])
const aLink = check(
  '{ field, flag }',
  (value) => isRecord(value) && aFreeField.test(value.field) && aWholeNumber.test(value.flag),
)

const PROPERTIES: Checks<ElementProperties> = {
  name: aText,
  description: aText,
  color: check('a colour from 0x000000 to 0xffffff', aWholeNumberIn(0, 0xffffff).test),
  menuSection: oneOf(MENU_SECTIONS),
  menuVisible: aBoolean,
  menuSort: aWholeNumber,
  enabled: aBoolean,
  state: check(`${aState.accepts}, or a list of those`, either(aState, aListOf(aState)).test),
  flags: aListOf(oneOf(Object.keys(FLAG_BITS))),
  advection: aNumber,
  airDrag: aNumber,
  airLoss: aNumber,
  loss: aNumber,
  collision: aNumber,
  gravity: aNumber,
  newtonianGravity: aNumber,
  diffusion: aNumber,
  hotAir: aNumber,
  falldown: aWholeNumberIn(0, 2),
  weight: aWholeNumber,
  flammable: aWholeNumber,
  explosive: aWholeNumber,
  meltable: aWholeNumber,
  hardness: aWholeNumber,
  photonReflectWavelengths: aWholeNumberIn(0, 0xffffffff),
  heatConduct: aWholeNumberIn(0, 255),
  heatCapacity: check('a number above 0', (value) => aNumber.test(value) && Math.fround(value as number) > 0),
  lowTemperature: anObject,
  highTemperature: anObject,
  lowPressure: anObject,
  highPressure: anObject,
  starts: anObject,
  carriesTypeIn: aListOf(oneOf(FIELD_NAMES)),
}

const RULES: Checks<ElementRules> = {
  reactions: optional(aListOf(anObject)),
  update: aHook,
  updatesOnly: optional(anObject),
  beforeUpdate: aHook,
  afterUpdate: aHook,
  insteadOfUpdate: aHook,
  withoutHeat: aHook,
  rest: optional(anObject),
  beforePass: aHook,
  afterPass: aHook,
  latch: aHook,
  graphics: aHook,
  draw: aHook,
  drawOver: aHook,
  createAllowed: aHook,
  create: aHook,
  changeType: aHook,
  ctypeDraw: aHook,
  placeOn: aHook,
  editing: optional(anObject),
  links: optional(aListOf(aLink)),
  onCopy: aHook,
  onPaste: aHook,
  keptOnPaste: optional(aListOf(aFreeField)),
  onTurn: aHook,
  airtight: either(aSwitch, aFunction),
  mayGlide: aSwitch,
  afterTransition: aHook,
  conductsNow: aHook,
  convectsNow: aHook,
  afterConduction: aHook,
  keepsHeatFrom: optional(anObject),
  heatCapacityNow: aHook,
  admits: aHook,
  enters: aHook,
  admitsNow: aHook,
  swallows: aHook,
  onStruck: aHook,
  slipsInto: aHook,
  onBlocked: aHook,
  onEnter: aHook,
  refusesMove: aHook,
  flowReach: aHook,
  move: aHook,
  steer: aHook,
  bounce: aHook,
  catchesEnergy: aHook,
  stopsAtMatter: aSwitch,
  pressureCeiling: optional(aNumber),
  yieldsEntry: aSwitch,
  stacksFreely: aSwitch,
  survivesWalls: aSwitch,
  role: optional(oneOf(['fire', 'spark', 'collapse'])),
}

export const RULE_NAMES = Object.keys(RULES) as readonly (keyof ElementRules)[]
export const isPropertyOrRule = (name: string) => Object.hasOwn(PROPERTIES, name) || Object.hasOwn(RULES, name)

const REST: Checks<Rest> = {
  when: aHook,
  reach: aReach,
  pressureDrift: optional(aNumberIn(0, 512)),
  watchesEnergy: aSwitch,
}

const EDITING: Checks<Editing> = {
  brushVariant: aHook,
  brushInterval: aHook,
  placedOnRelease: aSwitch,
  heatDose: optional(aNumber),
  variants: aHook,
  parseCtype: aHook,
  caption: aHook,
  pressureField: optional(aFreeField),
  dropSignals: aHook,
}

const UPDATES_ONLY = {
  lifeUpTo: optional(aWholeNumber),
  tempAbove: optional(aNumber),
  ctypeAbove: optional(aWholeNumber),
  anyCtypeFromPressure: optional(aNumber),
}

/** The checks of the parts that name other elements. */
function checksWith(anElement: Check) {
  const transition: Checks<Transition> = {
    limit: aNumber,
    becomes: optional(either(anElement, aFunction)),
    shiftsWithPressure: aSwitch,
  }
  const reaction: Checks<Reaction> = {
    with: check(
      `${anElement.accepts}, a list of those, or a function`,
      either(anElement, aListOf(anElement), aFunction).test,
    ),
    reach: aReach,
    chance: optional(aNumberIn(0, 1)),
    when: aHook,
    becomes: optional(anElement),
    otherBecomes: optional(anElement),
    effect: aHook,
  }
  const starts: Checks<StartingFields> = {
    life: aWholeNumber,
    ctype: either(aWholeNumber, anElement),
    vx: aNumber,
    vy: aNumber,
    temp: aNumberIn(0, MAX_TEMPERATURE),
    flags: aWholeNumber,
    tmp: aWholeNumber,
    tmp2: aWholeNumber,
    tmp3: aWholeNumber,
    tmp4: aWholeNumber,
    dcolour: aWholeNumber,
  }
  return { transition, reaction, starts }
}

/** Returns what throws at the first fault of a definition, with the name of the property and what it accepts. */
export function createValidator(exists: (ref: unknown) => boolean) {
  // A definition may name the element that it is for.
  let subject = ''
  const isKnown = (ref: unknown) => ref === subject || exists(ref)
  const anElement = check("the name or number of an element that exists, or 'NONE'", isKnown)
  const { transition, reaction, starts } = checksWith(anElement)
  const whole = { ...PROPERTIES, ...RULES, like: optional(anElement) }

  return (identifier: string, definition: ElementDefinition) => {
    const prefix = `${identifier}: `
    subject = identifier
    expectKeys(prefix, definition, whole)
    expectKeys(`${prefix}starts.`, definition.starts ?? {}, starts)
    expectKeys(`${prefix}rest.`, definition.rest ?? {}, REST)
    expectKeys(`${prefix}editing.`, definition.editing ?? {}, EDITING)
    expectKeys(`${prefix}updatesOnly.`, definition.updatesOnly ?? {}, UPDATES_ONLY)
    for (const name of TRANSITIONS) {
      if (!definition[name]) continue
      expectKeys(`${prefix}${name}.`, definition[name], transition)
      expectValue(`${prefix}${name}.limit`, definition[name].limit, transition.limit)
    }
    if (definition.keepsHeatFrom) {
      expectKeys(`${prefix}keepsHeatFrom.`, definition.keepsHeatFrom, { with: reaction.with, when: aHook })
      expectValue(`${prefix}keepsHeatFrom.with`, definition.keepsHeatFrom.with, reaction.with)
    }
    definition.reactions?.forEach((given, place) => {
      expectKeys(`${prefix}reactions[${place}].`, given, reaction)
      expectValue(`${prefix}reactions[${place}].with`, given.with, reaction.with)
    })
  }
}
