import type { Simulation } from '../../index'
import { LAST_CHANNEL } from './channel'

/** The sides of a portal, clockwise from the top left. On each channel, each has a queue. */
export const SIDES = 8
export const SIDE_X = [-1, 0, 1, 1, 1, 0, -1, -1] as const
export const SIDE_Y = [-1, -1, -1, 0, 1, 1, 1, 0] as const

export const sideTowards = (dx: number, dy: number) =>
  dy < 0 ? 1 + Math.sign(dx) : dy > 0 ? 5 - Math.sign(dx) : dx > 0 ? 3 : 7

export const SLOTS = 80

/** Where each field of a particle lies in its slot. */
export const Slot = {
  type: 0,
  life: 1,
  ctype: 2,
  vx: 3,
  vy: 4,
  temp: 5,
  flags: 6,
  tmp: 7,
  tmp2: 8,
  tmp3: 9,
  tmp4: 10,
  dcolour: 11,
} as const

const SLOT_LENGTH = Object.keys(Slot).length

/** The particles on their way between the portals of one channel. A slot whose type is 0 is free. */
export interface Transit {
  /** By side, how many wait in its queue. */
  readonly waiting: Uint8Array
  readonly slots: Float64Array
}

const noTransits = (): Record<number, Transit | undefined> => ({})

/** Nothing, until something has been sent on the channel. */
export const transitOn = (sim: Simulation, channel: number) => sim.memory('portals', noTransits)[channel]

function openChannel(sim: Simulation, channel: number): Transit {
  const transit = { waiting: new Uint8Array(SIDES), slots: new Float64Array(SIDES * SLOTS * SLOT_LENGTH) }
  sim.memory('portals', noTransits)[channel] = transit
  return transit
}

export const startOf = (side: number, slot: number) => (side * SLOTS + slot) * SLOT_LENGTH

/** Takes the lowest free slot of a queue, which the caller has seen to have room, and returns its start. */
function claim({ waiting, slots }: Transit, side: number) {
  let start = startOf(side, 0)
  while (slots[start + Slot.type] !== 0) start += SLOT_LENGTH
  waiting[side]++
  return start
}

export const hasRoom = (sim: Simulation, channel: number, side: number) =>
  channel >= 0 && channel <= LAST_CHANNEL && transitOn(sim, channel)?.waiting[side] !== SLOTS

const transitWithRoom = (sim: Simulation, channel: number, side: number) =>
  hasRoom(sim, channel, side) ? (transitOn(sim, channel) ?? openChannel(sim, channel)) : undefined

/** Puts a copy of a particle in a queue. Returns whether there was room. */
export function sendCopy(sim: Simulation, channel: number, side: number, id: number) {
  const transit = transitWithRoom(sim, channel, side)
  if (!transit) return false
  const { fields } = sim
  const { slots } = transit
  const start = claim(transit, side)
  slots[start + Slot.type] = fields.type[id]
  slots[start + Slot.life] = fields.life[id]
  slots[start + Slot.ctype] = fields.ctype[id]
  slots[start + Slot.vx] = fields.vx[id]
  slots[start + Slot.vy] = fields.vy[id]
  slots[start + Slot.temp] = fields.temp[id]
  slots[start + Slot.flags] = fields.flags[id]
  slots[start + Slot.tmp] = fields.tmp[id]
  slots[start + Slot.tmp2] = fields.tmp2[id]
  slots[start + Slot.tmp3] = fields.tmp3[id]
  slots[start + Slot.tmp4] = fields.tmp4[id]
  slots[start + Slot.dcolour] = fields.dcolour[id]
  return true
}

/**
 * Puts what a pipe or a box holds in a queue, at rest. The holder has its `life`, `tmp` and `ctype` in `tmp2`, `tmp3`
 * and `tmp4`. Returns whether there was room, in which case the caller empties the holder.
 */
export function sendLoad(sim: Simulation, channel: number, side: number, holder: number, type: number, dcolour = 0) {
  const transit = transitWithRoom(sim, channel, side)
  if (!transit) return false
  const { fields } = sim
  const { slots } = transit
  const start = claim(transit, side)
  slots[start + Slot.type] = type
  slots[start + Slot.life] = fields.tmp2[holder]
  slots[start + Slot.tmp] = fields.tmp3[holder]
  slots[start + Slot.ctype] = fields.tmp4[holder]
  slots[start + Slot.temp] = fields.temp[holder]
  slots[start + Slot.dcolour] = dcolour
  return true
}

/** Gives a new particle the fields in a slot. One that was stored at rest keeps the velocity that it was made with. */
export function unpack({ fields }: Simulation, { slots }: Transit, start: number, id: number) {
  fields.life[id] = slots[start + Slot.life]
  fields.ctype[id] = slots[start + Slot.ctype]
  fields.temp[id] = slots[start + Slot.temp]
  fields.flags[id] = slots[start + Slot.flags]
  fields.tmp[id] = slots[start + Slot.tmp]
  fields.tmp2[id] = slots[start + Slot.tmp2]
  fields.tmp3[id] = slots[start + Slot.tmp3]
  fields.tmp4[id] = slots[start + Slot.tmp4]
  fields.dcolour[id] = slots[start + Slot.dcolour]
  if (slots[start + Slot.vx] === 0 && slots[start + Slot.vy] === 0) return
  fields.vx[id] = slots[start + Slot.vx]
  fields.vy[id] = slots[start + Slot.vy]
}

export function freeSlot({ waiting, slots }: Transit, side: number, start: number) {
  slots.fill(0, start, start + SLOT_LENGTH)
  waiting[side]--
}
