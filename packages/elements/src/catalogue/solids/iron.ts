import type { BuiltInElement, Reaction } from '../../index'
import { Type } from '../type'

const rustingIn = (partner: string, chance: number): Reaction => ({
  with: partner,
  chance,
  when: ({ fields }, id) => fields.life[id] === 0,
  becomes: 'BMTL',
  effect({ fields, random }, id) {
    fields.tmp[id] = random.between(20, 29)
  },
})

export const iron: BuiltInElement = {
  identifier: 'IRON',
  type: Type.IRON,
  description: 'A conductor that rusts in salt, water and oxygen.',
  color: 0x707070,
  state: 'solid',
  flags: ['conducts', 'glowsHot', 'lifeCountsDown'],
  meltable: 1,
  hardness: 49,
  heatConduct: 251,
  highTemperature: { limit: 1687, becomes: 'LAVA' },

  reactions: [
    rustingIn('SALT', 1 / 47),
    rustingIn('SLTW', 1 / 67),
    rustingIn('O2', 1 / 250),
    rustingIn('WATR', 1 / 1200),
    rustingIn('LO2', 1),
  ],
}
