import type { Settings } from '@siltkit/elements'
import { Double } from 'bson'
import { clamp } from '../../numbers'
import { AIR_MODES, CONVECTIONS, EDGE_MODES, GRAVITY_MODES, unnamedSettings } from '../modes'
import type { Keys } from './keys'

const STRONGEST_AIR = 256
const STRONGEST_GRAVITY = 1e6
const HOTTEST = 9999

export function readSettings({ flag, whole, real }: Keys, major: number): Partial<Settings> {
  const usual = unnamedSettings()
  const within = (key: string, limit: number) => clamp(real(key) ?? 0, -limit, limit)
  const vector = (key: string, limit: number) => ({ x: within(`${key}X`, limit), y: within(`${key}Y`, limit) })
  return {
    heat: !flag('legacyEnable'),
    newtonianGravity: flag('gravityEnable'),
    ambientHeat: flag('aheat_enable'),
    waterEqualisation: flag('waterEEnabled'),
    gravityMode: GRAVITY_MODES[whole('gravityMode') ?? -1] ?? usual.gravityMode,
    customGravity: vector('customGravity', STRONGEST_GRAVITY),
    airMode: AIR_MODES[whole('airMode') ?? -1] ?? usual.airMode,
    edgeMode: EDGE_MODES[whole('edgeMode') ?? -1] ?? usual.edgeMode,
    convection: CONVECTIONS[whole('convectionMode') ?? -1] ?? (major >= 99 ? 'boussinesq' : usual.convection),
    ambientTemperature: clamp(real('ambientAirTemp') ?? usual.ambientTemperature, 0, HOTTEST),
    edgePressure: within('edgePressure', STRONGEST_AIR),
    edgeVelocity: vector('edgeVelocity', STRONGEST_AIR),
    vorticity: clamp(real('vorticityCoeff') ?? usual.vorticity, 0, 1),
  }
}

export function writeSettings(given: Partial<Settings>) {
  const settings = { ...unnamedSettings(), ...given }
  return {
    legacyEnable: !settings.heat,
    gravityEnable: settings.newtonianGravity,
    aheat_enable: settings.ambientHeat,
    waterEEnabled: settings.waterEqualisation,
    gravityMode: GRAVITY_MODES.indexOf(settings.gravityMode),
    customGravityX: new Double(settings.customGravity.x),
    customGravityY: new Double(settings.customGravity.y),
    airMode: AIR_MODES.indexOf(settings.airMode),
    edgeMode: EDGE_MODES.indexOf(settings.edgeMode),
    convectionMode: CONVECTIONS.indexOf(settings.convection),
    ambientAirTemp: new Double(settings.ambientTemperature),
    edgePressure: new Double(settings.edgePressure),
    edgeVelocityX: new Double(settings.edgeVelocity.x),
    edgeVelocityY: new Double(settings.edgeVelocity.y),
    vorticityCoeff: new Double(settings.vorticity),
  }
}
