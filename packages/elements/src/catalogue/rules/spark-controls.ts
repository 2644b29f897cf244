import type { Meeting, Simulation } from '../../index'
import { Type } from '../type'
import { areInsulated } from './conduction'
import { CrystalState } from './crystal'
import { becomeFor } from './particle'
import { commandPipe } from './pipes/commands'
import { firePulse } from './pulse-damage'
import { SWITCHED_ON, SWITCHING_OFF } from './switching'

const HEATED_BY_METAL = 473

function change(sim: Simulation, id: number, field: Int32Array, value: number) {
  if (field[id] === value) return
  field[id] = value
  sim.wake(id)
}

const flipGate: Meeting<void> = (sim, spark, gate) => {
  const { type, life, ctype } = sim.fields
  const turnsOn = ctype[spark] === Type.PSCN && type[gate] === Type.SWCH && life[gate] < SWITCHED_ON
  if ((!turnsOn && ctype[spark] !== Type.NSCN) || areInsulated(sim, spark, gate)) return
  if (turnsOn) return change(sim, gate, life, SWITCHED_ON)
  ctype[gate] = 0
  becomeFor(sim, gate, Type.SWCH, SWITCHING_OFF)
}

const heatThermistor: Meeting<void> = (sim, spark, other) => {
  if (sim.fields.ctype[spark] === Type.METL && !areInsulated(sim, spark, other)) sim.set(other, 'temp', HEATED_BY_METAL)
}

const driveSwitch: Meeting<void> = (sim, spark, other) => {
  const { life, ctype } = sim.fields
  if (ctype[spark] === Type.PSCN) change(sim, other, life, SWITCHED_ON)
  else if (ctype[spark] === Type.NSCN && life[other] >= SWITCHED_ON) change(sim, other, life, SWITCHING_OFF)
}

const driveCrystal: Meeting<void> = (sim, spark, crystal) => {
  const { ctype, tmp, x, y } = sim.fields
  if (Math.abs(Math.round(x[spark]) - Math.round(x[crystal])) > 1) return
  if (Math.abs(Math.round(y[spark]) - Math.round(y[crystal])) > 1) return
  if (ctype[spark] === Type.PSCN && tmp[crystal] === CrystalState.off)
    change(sim, crystal, tmp, CrystalState.brightening)
  else if (ctype[spark] === Type.NSCN && tmp[crystal] === CrystalState.on)
    change(sim, crystal, tmp, CrystalState.fading)
}

/** What a live spark does to a particle within two pixels, besides passing itself on. */
export const control: Meeting<void> = (sim, spark, other) => {
  const { type, ctype } = sim.fields
  switch (type[other]) {
    case Type.SPRK:
      if (ctype[other] === Type.SWCH) flipGate(sim, spark, other)
      else if (ctype[other] === Type.NTCT || ctype[other] === Type.PTCT) heatThermistor(sim, spark, other)
      return
    case Type.SWCH:
      return flipGate(sim, spark, other)
    case Type.NTCT:
    case Type.PTCT:
    case Type.INWR:
      return heatThermistor(sim, spark, other)
    case Type.PUMP:
    case Type.GPMP:
    case Type.HSWC:
    case Type.PBCN:
      return driveSwitch(sim, spark, other)
    case Type.LCRY:
      return driveCrystal(sim, spark, other)
    case Type.PPIP:
      return commandPipe(sim, spark, other)
    case Type.EMP:
      return firePulse(sim, other)
  }
}
