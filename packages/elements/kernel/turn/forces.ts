import { findPull, pull } from '../field/gravity'
import { pressure, windX, windY } from '../memory/grids'
import { flags, vx, vy } from '../memory/particles'
import { isPullPlain } from '../memory/settings'
import {
  advection,
  airDrag,
  airLoss,
  diffusion,
  glideFlag,
  gravity,
  loss,
  newtonianGravity,
  pressureCeiling,
  pressureMade,
} from '../memory/tables'
import { randomBits } from '../random'

const KICK_SCALE: f32 = 1.0 / 32768

function makePressure(type: i32, cell: i32): void {
  const room = pressureCeiling[type] - pressure[cell]
  if (room === f32.POSITIVE_INFINITY) pressure[cell] += pressureMade[type]
  else if (room > 0) pressure[cell] += pressureMade[type] * room
}

/** A particle drags the air of its cell and adds its pressure. Then friction, wind, gravity and chance act on it. */
export function push(id: i32, type: i32, cell: i32, x: i32, y: i32): void {
  const airX = windX[cell] * airLoss[type] + vx[id] * airDrag[type]
  const airY = windY[cell] * airLoss[type] + vy[id] * airDrag[type]
  windX[cell] = airX
  windY[cell] = airY
  if (pressureMade[type] !== 0) makePressure(type, cell)

  const kept: f32 = flags[id] & glideFlag[type] ? 1 : loss[type]
  let speedX = vx[id] * kept + airX * advection[type]
  let speedY = vy[id] * kept + airY * advection[type]
  if (isPullPlain) speedY += gravity[type]
  else {
    findPull(x, y, gravity[type], newtonianGravity[type])
    speedX += pull[0]
    speedY += pull[1]
  }
  if (diffusion[type] !== 0) {
    // The two halves of one draw, each centred on 0 so that a cloud does not drift.
    const bits = randomBits()
    speedX += diffusion[type] * KICK_SCALE * (f32(bits >> 16) + 0.5)
    speedY += diffusion[type] * KICK_SCALE * (f32(i16(bits)) + 0.5)
  }
  vx[id] = speedX
  vy[id] = speedY
}
