import { playerOf } from '@siltkit/elements/catalogue'
import type { Studio } from '../studio'
import { watchHeld } from './held'

const PLAYERS = [1, 2] as const
const COMMANDS = ['left', 'right', 'jump', 'shoot'] as const

/** Returns what to call in each step, to pass the keys on to the stickmen. */
export function steerStickmen(studio: Studio) {
  const { sim, input } = studio
  const watchers = PLAYERS.flatMap((number) => {
    const player = playerOf(sim, number)
    player.arm('DUST')
    return COMMANDS.map((command) =>
      watchHeld(studio, `${command}${number}`, (isDown) => player[isDown ? 'press' : 'release'](command)),
    )
  })

  return () => {
    const isThere = sim.count('STKM2') > 0
    if (isThere !== input.isEnabled('secondPlayer')) input[isThere ? 'enable' : 'disable']('secondPlayer')
    for (const watch of watchers) watch()
  }
}
