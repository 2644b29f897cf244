import type { Settings } from '@siltkit/elements'
import type { Host } from '../host/host'
import { accessor, legacySwitch, numbered } from '../host/natives'
import { clamp, finite, MAX_PRESSURE, MAX_TEMPERATURE } from './fields'

type KeyOf<Value> = { [Key in keyof Settings]: Settings[Key] extends Value ? Key : never }[keyof Settings]

const EDGE_MODES = { VOID: 'void', SOLID: 'solid', LOOP: 'loop' } as const
const GRAVITY_MODES = { VERTICAL: 'vertical', OFF: 'off', RADIAL: 'radial', CUSTOM: 'custom' } as const
const AIR_MODES = {
  ON: 'on',
  PRESSUREOFF: 'noPressure',
  VELOCITYOFF: 'noVelocity',
  OFF: 'off',
  NOUPDATE: 'frozen',
} as const
const CONVECTIONS = { NONE: 'none', LEGACY: 'legacy', BOUSSINESQ: 'boussinesq' } as const

const clampAir = (value: number) => clamp(value, -MAX_PRESSURE, MAX_PRESSURE)

/** The laws of the simulation. */
export function installSettings({ sim, define }: Host) {
  const { settings } = sim

  /** Some mods set the same value in every frame, which must not wake the whole field. A new edge mode redraws its wall. */
  function change<Key extends keyof Settings>(key: Key, value: Settings[Key]) {
    if (settings[key] !== value || key === 'edgeMode') sim.configure({ [key]: value })
  }

  const flag = (key: KeyOf<boolean>) =>
    accessor(
      () => settings[key],
      (args) => change(key, args.flag(1)),
    )
  const zeroOrOne = (key: KeyOf<boolean>) =>
    accessor(
      () => Number(settings[key]),
      (args) => change(key, args.integer(1) !== 0),
    )
  const amount = (key: KeyOf<number>, low: number, high: number) =>
    accessor(
      () => Math.fround(settings[key]),
      (args) => change(key, clamp(args.number(1), low, high)),
    )
  const legacy = (key: KeyOf<boolean>, isOn?: (value: unknown) => boolean) =>
    legacySwitch(
      () => settings[key],
      (value) => change(key, value),
      isOn,
    )

  /** Powder Toy treats a number that is no mode as the first, where it does not refuse it. */
  function choice<Key extends KeyOf<string>>(
    key: Key,
    named: Readonly<Record<string, Settings[Key]>>,
    refusal?: string,
  ) {
    const modes = Object.values(named)
    return accessor(
      () => modes.indexOf(settings[key]),
      (args) => {
        if (refusal && !modes[args.integer(1)]) throw new RangeError(refusal)
        change(key, modes[args.integer(1)] ?? modes[0])
      },
    )
  }

  const vector = (key: 'customGravity' | 'edgeVelocity', fit: (value: number) => number) =>
    accessor(
      () => [Math.fround(settings[key].x), Math.fround(settings[key].y)],
      (args) => {
        const [x, y] = args.count() === 1 ? [0, args.number(1)] : [args.number(1), args.number(2)]
        change(key, { x: fit(x), y: fit(y) })
      },
    )

  const pause = (isPaused: boolean) => {
    sim.paused = isPaused
  }

  define('sim', {
    ...numbered('EDGE_', Object.keys(EDGE_MODES)),
    ...numbered('GRAV_', Object.keys(GRAVITY_MODES)),
    ...numbered('AIR_', Object.keys(AIR_MODES)),
    ...numbered('AIRC_', Object.keys(CONVECTIONS)),
    paused: accessor(
      () => sim.paused,
      (args) => pause(args.flag(1)),
    ),
    heatSim: flag('heat'),
    ambientHeatSim: flag('ambientHeat'),
    newtonianGravity: flag('newtonianGravity'),
    waterEqualization: zeroOrOne('waterEqualisation'),
    waterEqualisation: zeroOrOne('waterEqualisation'),
    prettyPowders: zeroOrOne('prettyPowders'),
    edgeMode: choice('edgeMode', EDGE_MODES),
    gravityMode: choice('gravityMode', GRAVITY_MODES),
    airMode: choice('airMode', AIR_MODES),
    convectionMode: choice('convection', CONVECTIONS, 'invalid convection mode'),
    customGravity: vector('customGravity', finite),
    edgeVelocity: vector('edgeVelocity', clampAir),
    ambientAirTemp: amount('ambientTemperature', 0, MAX_TEMPERATURE),
    edgePressure: amount('edgePressure', -MAX_PRESSURE, MAX_PRESSURE),
    vorticityCoeff: amount('vorticity', 0, 1),
  })
  define('tpt', {
    set_pause: legacySwitch(() => sim.paused, pause),
    heat: legacy('heat'),
    ambient_heat: legacy('ambientHeat', (value) => value === 1),
    newtonian_gravity: legacy('newtonianGravity'),
    toggle_pause() {
      pause(!sim.paused)
      return Number(sim.paused)
    },
    watertest() {
      change('waterEqualisation', !settings.waterEqualisation)
      return Number(settings.waterEqualisation)
    },
  })
}
