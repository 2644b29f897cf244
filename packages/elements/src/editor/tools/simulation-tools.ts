import { CELL } from '../../../kernel/shared/limits'
import type { Vector } from '../../field/vector'
import { clampAir, clampTemperature } from '../../limits'
import { statesOf } from '../../registry/element'
import type { Simulation } from '../../simulation/simulation'
import { elementOf } from '../field/look-up'
import type { Tool, Use } from './tool'

const dosing = (apply: NonNullable<Tool['apply']>): Tool => ({ apply, accumulates: true })

const heating = (sign: number) =>
  dosing((sim, x, y, { strength }) => {
    const id = sim.at(x, y)
    if (id === undefined) return
    const kelvin = elementOf(sim, id)?.editing?.heatDose ?? 2
    sim.set(id, 'temp', clampTemperature(sim.fields.temp[id] + sign * kelvin * strength))
  })

const pressing = (sign: number) =>
  dosing(({ air }, x, y, { strength }) => {
    const pressure = air.pressureAt(x, y)
    air.addPressure(x, y, clampAir(pressure + sign * 0.05 * strength) - pressure)
  })

const weighing = (sign: number): Tool => ({
  apply({ air }, x, y, { strength }) {
    air.mass[air.cellAt(x, y)] = sign * 5 * strength
  },
})

const warmingAir = (sign: number) =>
  dosing(({ air, settings }, x, y, { strength }) => {
    const cell = air.cellAt(x, y)
    if (settings.ambientHeat) air.temperature[cell] = clampTemperature(air.temperature[cell] + sign * 2 * strength)
  })

const statesAt = (sim: Simulation, x: number, y: number) =>
  statesOf(elementOf(sim, sim.matterAt(x, y)) ?? sim.elements.get(0))

const mix = dosing((sim, x, y, { strength }) => {
  const id = sim.matterAt(x, y)
  if (id === undefined || !sim.random.chance(0.01)) return
  const states = statesAt(sim, x, y)
  const span = Math.trunc(10 * Math.sqrt(strength))
  if (!(span > 0) || !states.some((state) => state !== 'solid' && state !== 'energy')) return
  const offset = () => sim.random.between(0, span - 1) - (span >> 1)
  const there = { x: x + offset(), y: y + offset() }
  const other = sim.matterAt(there.x, there.y)
  const otherStates = statesAt(sim, there.x, there.y)
  if (!other || states.length !== otherStates.length || !states.every((state) => otherStates.includes(state))) return
  sim.set(id, there)
  sim.set(other, { x, y })
})

const cyclone = dosing(({ air }, x, y, { center, strength }) => {
  const [dx, dy] = [x - center.x, y - center.y]
  if (x % CELL !== 0 || y % CELL !== 0 || (dx === 0 && dy === 0)) return
  const cell = air.cellAt(x, y)
  const push = strength / 16 / Math.sqrt(dx * dx + dy * dy)
  air.vx[cell] = clampAir(air.vx[cell] - push * dy)
  air.vy[cell] = clampAir(air.vy[cell] + push * dx)
})

function blow({ air }: Simulation, from: Vector, to: Vector, { brush, mode, strength }: Use) {
  const push = (mode === 'freehand' ? 0.01 : 0.002) * strength
  function apply(_sim: Simulation, x: number, y: number) {
    air.vx[air.cellAt(x, y)] += push * (to.x - from.x)
    air.vy[air.cellAt(x, y)] += push * (to.y - from.y)
  }
  brush.stamp({ apply }, from)
}

/** The tools that give doses of heat, air and gravity. None of them can fill. */
export const simulationTools = {
  heat: heating(1),
  cool: heating(-1),
  air: pressing(1),
  vacuum: pressing(-1),
  /** These two need `newtonianGravity`, and last one frame. */
  attract: weighing(1),
  repel: weighing(-1),
  mix,
  cyclone,
  /** These two need `ambientHeat`. */
  coolAir: warmingAir(-1),
  warmAir: warmingAir(1),
  /** Blows from the start of a line towards its end. */
  wind: { line: blow, drag: blow } as Tool,
} as const
