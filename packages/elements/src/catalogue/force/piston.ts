import type { BuiltInElement, Rule, Simulation } from '../../index'
import { tint } from '../rules/colour'
import { isTrigger } from '../rules/conduction'
import { drawCtype } from '../rules/packed'
import { Type } from '../type'
import { ARM_SHADE, drive } from './piston-drive'

/** The pixels from which a spark works a piston. Of several sparks, the first in this list decides. */
const SPARK_X = [2, 1, 0, 0, 0, 0, -1, -2] as const
const SPARK_Y = [0, 0, 2, 1, -1, -2, 0, 0] as const

function triggerAround(sim: Simulation, x: number, y: number) {
  for (let place = 0; place < SPARK_X.length; place++) {
    const other = sim.matterAt(x + SPARK_X[place], y + SPARK_Y[place])
    if (other !== undefined && isTrigger(sim, other)) return other
  }
  return undefined
}

const isIdle: Rule<boolean> = (sim, id, x, y) => {
  if (sim.fields.life[id] !== 0) return true
  for (let place = 0; place < SPARK_X.length; place++)
    if (sim.typeAt(x + SPARK_X[place], y + SPARK_Y[place]) === Type.SPRK) return false
  return true
}

/**
 * A row of body pixels, which grows an arm of pixels that have a `life`. Each 10 °C in the body adds a pixel to the
 * stroke. `tmp` limits the load, `tmp2` the arm, and `ctype` is an element that it cannot move.
 */
export const piston: BuiltInElement = {
  identifier: 'PSTN',
  type: Type.PSTN,
  description: 'Pushes particles out on PSCN, and pulls them back on NSCN.',
  color: 0xaa9999,
  menuSection: 'force',
  state: 'solid',
  hardness: 0,
  heatConduct: 0,
  starts: { temp: 283.15 },
  carriesTypeIn: ['ctype'],

  update(sim, id, x, y) {
    const spark = sim.fields.life[id] === 0 ? triggerAround(sim, x, y) : undefined
    if (spark === undefined) return
    const isExtending = sim.fields.ctype[spark] === Type.PSCN
    if (drive(sim, id, -1, 0, isExtending) || drive(sim, id, 0, -1, isExtending)) return
    if (!drive(sim, id, 0, 1, isExtending)) drive(sim, id, 1, 0, isExtending)
  },
  updatesOnly: { lifeUpTo: 0 },
  rest: { when: isIdle, reach: 2 },
  ctypeDraw: (sim, id, type) => type !== Type.FRME && drawCtype(sim, id, type),
  graphics({ fields }, id, look) {
    if (fields.life[id] !== 0) tint(look, -ARM_SHADE, -ARM_SHADE, 0)
  },
}
