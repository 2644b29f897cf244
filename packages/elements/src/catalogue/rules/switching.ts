import type { Meeting, Rest, Simulation } from '../../index'
import { Type } from '../type'
import { giveLife } from './beams'
import { isLiveSpark } from './conduction'
import { scan } from './neighbours'

/** The `life` of a switch that is on. Below it, the switch counts down to 0, which is off. */
export const SWITCHED_ON = 10
export const SWITCHING_OFF = 9

export const isSwitchedOn = ({ fields }: Simulation, id: number) => fields.life[id] === SWITCHED_ON

/** Whether a switch is on or off, and not on its way. */
export const isSteady = ({ fields: { life } }: Simulation, id: number) => life[id] <= 0 || life[id] === SWITCHED_ON

/** How brightly a switch shows, from 0 to 10. */
export const brightnessOf = ({ fields }: Simulation, id: number) => Math.min(fields.life[id], SWITCHED_ON)

const isFading = (life: number) => life > 0 && life < SWITCHED_ON

const listen: Meeting<void> = (sim, id, other) => {
  const { type, life, ctype } = sim.fields
  if (type[other] === type[id]) {
    if (life[id] === SWITCHED_ON && isFading(life[other])) life[id] = SWITCHING_OFF
    else if (life[id] === 0 && life[other] === SWITCHED_ON) life[id] = SWITCHED_ON
  } else if (isLiveSpark(sim, other)) {
    if (ctype[other] === Type.PSCN) life[id] = SWITCHED_ON
    else if (ctype[other] === Type.NSCN) life[id] = SWITCHING_OFF
  }
}

/** The turn of a switch that looks for sparks on silicon, and follows its own kind. Returns whether it is now on. */
export function listenToSparks(sim: Simulation, id: number) {
  const { life } = sim.fields
  const before = life[id]
  if (!isSteady(sim, id)) life[id]--
  scan(sim, id, 2, listen)
  if (life[id] !== before) sim.wake(id)
  return isSwitchedOn(sim, id)
}

/** This is `scan` written out, because a switch that is on does it in every frame. */
function spread(sim: Simulation, id: number) {
  const { type, life } = sim.fields
  const x = Math.round(sim.fields.x[id]) | 0
  const y = Math.round(sim.fields.y[id]) | 0
  for (let dx = -2; dx <= 2; dx++)
    for (let dy = -2; dy <= 2; dy++) {
      const other = sim.matterAt(x + dx, y + dy) ?? id
      if (life[other] >= SWITCHED_ON || type[other] !== type[id] || other === id || (dx | dy) === 0) continue
      if (life[other] === 0) giveLife(sim, other, SWITCHED_ON)
      else if (isFading(life[other])) giveLife(sim, id, SWITCHING_OFF)
    }
}

/** The turn of a switch that sparks work, and that passes its state on. Returns whether it does its work now. */
export function spreadSwitching(sim: Simulation, id: number) {
  if (!isSteady(sim, id)) {
    giveLife(sim, id, sim.fields.life[id] - 1)
    return false
  }
  if (!isSwitchedOn(sim, id)) return false
  spread(sim, id)
  return true
}

const couldFlip: Meeting<boolean> = ({ fields: { type, life } }, id, other) =>
  type[other] === type[id] ? life[other] !== life[id] : type[other] === Type.SPRK

/** Whether a switch of either sort would stay as it is. */
export const isSettled = (sim: Simulation, id: number) => isSteady(sim, id) && !scan(sim, id, 2, couldFlip)

/** For a switch that does nothing else in its turn. */
export const restsWhenSettled: Rest = { reach: 2, when: isSettled }
