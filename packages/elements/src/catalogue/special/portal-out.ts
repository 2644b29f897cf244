import { type BuiltInElement, PixelMode, type Simulation } from '../../index'
import { channelOf } from '../rules/channel'
import {
  freeSlot,
  SIDE_X,
  SIDE_Y,
  SIDES,
  SLOTS,
  Slot,
  startOf,
  type Transit,
  transitOn,
  unpack,
} from '../rules/portal-store'
import { Type } from '../type'
import { bodyFor, comeBack } from './figures/body'
import { isDark, type Orbit, portalLook, sparkle } from './portal-sparkles'

const OUTWARDS: Orbit = { outwards: 16, round: 1, nearestStart: 0, farthestStart: 0 }

const isOpen = (sim: Simulation, x: number, y: number, side: number) =>
  sim.typeAt(x + SIDE_X[side], y + SIDE_Y[side]) === Type.NONE

function isWalledIn(sim: Simulation, x: number, y: number) {
  for (let side = 0; side < SIDES; side++) if (isOpen(sim, x, y, side)) return false
  return true
}

function sparkAround(sim: Simulation, x: number, y: number) {
  for (let side = 0; side < SIDES; side++) sim.create(x + SIDE_X[side], y + SIDE_Y[side], Type.SPRK)
  return true
}

function place(sim: Simulation, transit: Transit, start: number, x: number, y: number) {
  const type = transit.slots[start + Slot.type]
  const body = bodyFor(sim, type, transit.slots[start + Slot.tmp])
  const id = body ? comeBack(sim, body, type, x, y) : sim.create(x, y, type)
  if (id !== undefined) unpack(sim, transit, start, id)
  return id !== undefined
}

/** The queue of the opposite side, or one next to that. */
const queueFacing = (side: number, aside: number) => (side + SIDES / 2 + aside) % SIDES

function letOneOut(sim: Simulation, transit: Transit, x: number, y: number, side: number) {
  const { waiting, slots } = transit
  if (waiting[queueFacing(side, -1)] + waiting[queueFacing(side, 0)] + waiting[queueFacing(side, 1)] === 0) return
  for (let slot = 0; slot < SLOTS; slot++) {
    const queue = queueFacing(side, sim.random.between(-1, 1))
    const start = startOf(queue, slot)
    const type = slots[start + Slot.type]
    if (type === Type.NONE) continue
    const isOut =
      type === Type.SPRK ? sparkAround(sim, x, y) : place(sim, transit, start, x + SIDE_X[side], y + SIDE_Y[side])
    if (isOut) return freeSlot(transit, queue, start)
  }
}

/** `tmp` shows its channel. */
export const portalOut: BuiltInElement = {
  identifier: 'PRTO',
  type: Type.PRTO,
  description: 'Lets out what entered a portal on the same channel.',
  color: 0x0020eb,
  menuSection: 'special',
  state: 'solid',
  hotAir: 0.005,
  hardness: 0,
  heatConduct: 0,

  update(sim, id, x, y) {
    sim.fields.tmp[id] = channelOf(sim, id)
    const transit = transitOn(sim, sim.fields.tmp[id])
    let isAtWork = false
    for (let side = 0; side < SIDES; side++) {
      if (!isOpen(sim, x, y, side)) continue
      isAtWork = true
      if (transit) letOneOut(sim, transit, x, y, side)
    }
    sparkle(sim, id, isAtWork, OUTWARDS)
  },
  rest: { when: (sim, id, x, y) => isDark(sim, id) && isWalledIn(sim, x, y) },
  ...portalLook(PixelMode.orbitsOut, 'fireBlue'),
}
