import {
  aBoolean,
  aNumber,
  aNumberIn,
  anObject,
  aWholeNumber,
  aWholeNumberIn,
  type Check,
  check,
  expectKeys,
  expectValue,
  isRecord,
  oneOf,
} from '../checks'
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
  fireSize: aNumberIn(0, 255),
}

/** Makes all the changes, or none if one of them is refused. */
export function changeDisplay(display: Display, changes: DisplayChanges) {
  expectValue('The display', changes, anObject)
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  expectKeys("The display's ", Object.fromEntries(given), CHECKS)
  if (changes.preset) Object.assign(display, PRESETS[changes.preset])
  for (const [name, value] of given)
    if (name !== 'preset') Object.assign(display, { [name]: isRecord(value) ? Object.freeze({ ...value }) : value })
}
