import {
  aBoolean,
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
import {
  AIR_DISPLAYS,
  COLOR_MODES,
  type Display,
  type DisplayChanges,
  displayPresets,
  GRID_STYLES,
  PRESETS,
} from './display'

const isLimit = (value: unknown) => value === 'auto' || aNumber.test(value)

export const anArea = check(
  '{ x, y, width, height }, each a finite number',
  (value) => isRecord(value) && [value.x, value.y, value.width, value.height].every(aNumber.test),
)

const CHECKS: Readonly<Record<keyof DisplayChanges, Check>> = {
  preset: oneOf(displayPresets),
  pixelModes: aWholeNumber,
  air: oneOf(AIR_DISPLAYS),
  colors: oneOf(COLOR_MODES),
  persistent: aBoolean,
  lensing: aBoolean,
  heatLimits: check(
    "{ low, high }, each a finite number or 'auto'",
    (value) => isRecord(value) && isLimit(value.low) && isLimit(value.high),
  ),
  heatArea: anArea,
  decorations: aBoolean,
  grid: aWholeNumberIn(0, 1024),
  gridStyle: oneOf(GRID_STYLES),
  gravityField: aBoolean,
  gravityZones: aBoolean,
  find: check('an object or null', (value) => value === null || isRecord(value)),
  fireSize: aNumberIn(0, 255),
}

const SOUGHT: Readonly<Record<string, Check>> = {
  ...Object.fromEntries(FIELD_NAMES.map((name) => [name, optional(aNumber)])),
  type: optional(either(aWholeNumber, aText)),
  ctype: optional(either(aWholeNumber, aText)),
}

const givenIn = (changes: DisplayChanges) => Object.entries(changes).filter(([, value]) => value !== undefined)

export function checkDisplay(changes: DisplayChanges) {
  expectValue('The display', changes, anObject)
  expectKeys("The display's ", Object.fromEntries(givenIn(changes)), CHECKS)
  expectKeys("The display's find.", changes.find ?? {}, SOUGHT)
}

export function changeDisplay(display: Display, changes: DisplayChanges) {
  if (changes.preset) Object.assign(display, PRESETS[changes.preset])
  for (const [name, value] of givenIn(changes))
    if (name !== 'preset') Object.assign(display, { [name]: isRecord(value) ? Object.freeze({ ...value }) : value })
}
