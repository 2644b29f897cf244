import { MAX_PRESSURE, MAX_TEMPERATURE } from '../../kernel/shared/limits'
import {
  aBoolean,
  aNumber,
  aNumberIn,
  anObject,
  type Check,
  check,
  expectKeys,
  expectValue,
  isRecord,
  oneOf,
} from '../checks'
import type { Vector } from '../field/vector'
import { ROOM_TEMPERATURE } from '../limits'

const EDGE_MODES = ['void', 'solid', 'loop'] as const
const GRAVITY_MODES = ['vertical', 'off', 'radial', 'custom'] as const
const AIR_MODES = ['on', 'noPressure', 'noVelocity', 'off', 'frozen'] as const
const CONVECTIONS = ['none', 'legacy', 'boussinesq'] as const

/** The laws of one simulation. */
export interface Settings {
  /** What leaves the field dies (the default), meets a wall, or comes in at the other side. */
  edgeMode: (typeof EDGE_MODES)[number]
  /** `radial` pulls to the centre of the field, and `custom` along `customGravity`. */
  gravityMode: (typeof GRAVITY_MODES)[number]
  customGravity: Readonly<Vector>
  /** Masses attract. */
  newtonianGravity: boolean
  airMode: (typeof AIR_MODES)[number]
  /** The air beyond the field. */
  edgePressure: number
  edgeVelocity: Readonly<Vector>
  /** How strongly eddies are kept up, from 0 to 1. */
  vorticity: number
  /** Particles share heat, and change state by it. */
  heat: boolean
  /** The air carries heat too. */
  ambientHeat: boolean
  ambientTemperature: number
  /** How warm air rises. */
  convection: (typeof CONVECTIONS)[number]
  /** Liquids find one level in connected vessels. */
  waterEqualisation: boolean
  /** Each new grain of powder gets a speckle of decoration. */
  prettyPowders: boolean
  /** Settled matter and still air are skipped. It changes only the speed. */
  sleep: boolean
}

export const defaultSettings = (): Settings => ({
  edgeMode: 'void',
  gravityMode: 'vertical',
  customGravity: { x: 0, y: 0 },
  newtonianGravity: false,
  airMode: 'on',
  edgePressure: 0,
  edgeVelocity: { x: 0, y: 0 },
  vorticity: 0.1,
  heat: true,
  ambientHeat: false,
  ambientTemperature: ROOM_TEMPERATURE,
  convection: 'boussinesq',
  waterEqualisation: false,
  prettyPowders: false,
  sleep: true,
})

const anAirValue = aNumberIn(-MAX_PRESSURE, MAX_PRESSURE)
const aVectorOf = ({ accepts, test }: Check) =>
  check(`{ x, y }, each ${accepts}`, (value) => isRecord(value) && test(value.x) && test(value.y))

const CHECKS: Readonly<Record<keyof Settings, Check>> = {
  edgeMode: oneOf(EDGE_MODES),
  gravityMode: oneOf(GRAVITY_MODES),
  customGravity: aVectorOf(aNumber),
  newtonianGravity: aBoolean,
  airMode: oneOf(AIR_MODES),
  edgePressure: anAirValue,
  edgeVelocity: aVectorOf(anAirValue),
  vorticity: aNumberIn(0, 1),
  heat: aBoolean,
  ambientHeat: aBoolean,
  ambientTemperature: aNumberIn(0, MAX_TEMPERATURE),
  convection: oneOf(CONVECTIONS),
  waterEqualisation: aBoolean,
  prettyPowders: aBoolean,
  sleep: aBoolean,
}

/** Makes all the changes, or none if one of them is refused. */
export function changeSettings(settings: Settings, changes: Partial<Settings>) {
  expectValue('The settings', changes, anObject)
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  expectKeys('The setting ', Object.fromEntries(given), CHECKS)
  for (const [name, value] of given)
    Object.assign(settings, { [name]: typeof value === 'object' ? { x: value.x, y: value.y } : value })
}
