import type { Simulation } from '../../index'
import { clamp } from './particle'

export const LAST_CHANNEL = 100

const FIRST_CHANNEL_AT = Math.fround(73.15)
const CHANNELS_PER_KELVIN = Math.fround(0.01)

/** Every 100 K is a channel. Players set the very temperatures at which they meet, so each step rounds to 32 bits. */
export const unlimitedChannelAt = (kelvin: number) =>
  Math.trunc(Math.fround(Math.fround(Math.fround(kelvin - FIRST_CHANNEL_AT) * CHANNELS_PER_KELVIN) + 1))

export const channelOf = ({ fields }: Simulation, id: number) =>
  clamp(unlimitedChannelAt(fields.temp[id]), 0, LAST_CHANNEL)

const silence = () => ({ now: new Uint8Array(LAST_CHANNEL + 1), next: new Uint8Array(LAST_CHANNEL + 1) })

/** Which radio channels carry a spark, in this frame and in the next. */
export const broadcastsOf = (sim: Simulation) => sim.memory('broadcasts', silence)
