import { type BuiltInElement, PixelMode } from '../../index'
import { broadcastsOf, channelOf, unlimitedChannelAt } from '../rules/channel'
import { TRIGGERING_SPARK } from '../rules/conduction'
import { sin } from '../rules/motion'
import { Type } from '../type'

const wave = (angle: number) => Math.trunc(127 * sin(angle) + 128)

/** It hears a spark in one frame, and all that are on its channel pass that on in the next. `tmp` shows the channel. */
export const wifi: BuiltInElement = {
  identifier: 'WIFI',
  type: Type.WIFI,
  description: 'Sends sparks to all others on the channel that its heat picks.',
  color: 0x40a060,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 2,
  heatConduct: 0,
  highPressure: { limit: 15, becomes: 'BRMT' },

  beforePass(sim) {
    const { now, next } = broadcastsOf(sim)
    now.set(next)
    next.fill(0)
  },
  reactions: [
    {
      with: ['PSCN', 'NSCN', 'INWR'],
      effect(sim, id, output) {
        if (sim.fields.life[output] === 0 && broadcastsOf(sim).now[channelOf(sim, id)]) sim.spark(output)
      },
    },
    {
      with: 'SPRK',
      effect(sim, id, spark) {
        const { life, ctype } = sim.fields
        if (life[spark] >= TRIGGERING_SPARK && ctype[spark] !== Type.NSCN)
          broadcastsOf(sim).next[channelOf(sim, id)] = 1
      },
    },
  ],
  update(sim, id) {
    sim.fields.tmp[id] = channelOf(sim, id)
  },
  rest: { when: (sim, id) => sim.fields.tmp[id] === channelOf(sim, id) },
  graphics({ fields }, id, look) {
    const angle = 0.0628 * unlimitedChannelAt(fields.temp[id])
    look.red = wave(angle)
    look.green = wave(angle + 2)
    look.blue = wave(angle + 4)
    look.mode |= PixelMode.debugLines
  },
  editing: {
    dropSignals(sim) {
      for (const channels of Object.values(broadcastsOf(sim))) channels.fill(0)
    },
  },
}
