import type { Kernel } from '../simulation/engine'

const KICK_SCALE = 1 / 32768

/** A particle drags the air of its cell and adds its pressure. Then friction, wind, gravity and chance act on it. */
export function createForces({ state, gravityAt }: Kernel) {
  const { settings, random } = state
  const { pressure, vx: windX, vy: windY } = state.air
  const { vx, vy, flags } = state.stores.fields
  const { airLoss, airDrag, pressureMade, pressureCeiling, loss, advection, gravity, newtonianGravity, diffusion } =
    state.tables
  const { glideFlag } = state.tables
  let isPullPlain = true

  function makePressure(type: number, cell: number) {
    const room = pressureCeiling[type] - pressure[cell]
    if (room === Number.POSITIVE_INFINITY) pressure[cell] += pressureMade[type]
    else if (room > 0) pressure[cell] += pressureMade[type] * room
  }

  function pull(id: number, type: number, x: number, y: number) {
    const field = gravityAt(x, y, gravity[type], newtonianGravity[type])
    vx[id] += field.x
    vy[id] += field.y
  }

  /** The two halves of one draw, each centred on 0 so that a cloud does not drift. */
  function kick(id: number, type: number) {
    const bits = random.bits()
    vx[id] += diffusion[type] * ((bits >> 16) + 0.5) * KICK_SCALE
    vy[id] += diffusion[type] * (((bits << 16) >> 16) + 0.5) * KICK_SCALE
  }

  return {
    /** Reads the settings, once for a whole pass. */
    prepare() {
      isPullPlain = settings.gravityMode === 'vertical' && !settings.newtonianGravity
    },

    push(id: number, type: number, cell: number, x: number, y: number) {
      const airX = windX[cell] * airLoss[type] + vx[id] * airDrag[type]
      const airY = windY[cell] * airLoss[type] + vy[id] * airDrag[type]
      windX[cell] = airX
      windY[cell] = airY
      if (pressureMade[type] !== 0) makePressure(type, cell)
      const kept = glideFlag[type] !== 0 && flags[id] & glideFlag[type] ? 1 : loss[type]
      vx[id] = vx[id] * kept + airX * advection[type]
      vy[id] = vy[id] * kept + airY * advection[type] + (isPullPlain ? gravity[type] : 0)
      if (!isPullPlain) pull(id, type, x, y)
      if (diffusion[type] !== 0) kick(id, type)
    },
  }
}
