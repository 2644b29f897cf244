import { Hero } from '@siltkit/map'
import { becomes } from '@siltkit/micro-events'
import type { Game } from './game/create-game'
import { Mine } from './matter/elements'

/**
 * All that happens in the mine. The names are those of the objects in `assets/mine.tmj`.
 * `map` binds micro-events to those objects, `micro` binds them to particles, and `send` and `on` are notifications.
 * `touch` is a trigger of the map's own. `use` (a click, a key or a button) and `always` are stored in `game/`.
 */
export function script({ map, micro, sim, matter, story, scene, on, send, flip }: Game) {
  story.goal = 'Put out the fire'
  story.say('The Last Beacon', 'Night is falling, and the beacon is dark. Climb out of the mine and light it, Pip!')
  map.bind('mole', 'use', () => story.say('Old Marl', 'Water for fire, sand for holes, fire for ice. And smash pots!'))

  // One binding serves every event of a name.
  map.bind('gem', 'touch', collect)
  map.bind('pot', 'use', collect)
  function collect(id: number) {
    story.gems++
    matter.sparkle(id)
    map.erase(id)
  }

  /** A prop that works once, and only if Pip has found what it needs. */
  function prop(name: string, { needs = '', otherwise = '' }, action: () => void) {
    map.bind(name, 'use', () => {
      if (needs && !map.switches.get(needs)) return story.say('Pip', otherwise)
      map.unbind(name, 'use')
      flip(name)
      action()
    })
  }

  function solved(barrier: string, nextGoal: string) {
    map.erase(barrier)
    map.jump(Hero)
    story.puzzles++
    story.goal = nextGoal
  }

  // A stored action is a trigger with a name. This one is true once, when an area has lost the last of its particles.
  const isEmpty = (area: number) => matter.of(area).size === 0
  map.storeAction('gone', becomes(isEmpty))

  // 1. The lever opens the sluice, the water puts out the coals one by one, and a notification opens the gate.
  micro.storeAction('hiss', matter.touches('WATR'), (coal) => sim.changeType(coal, Mine.cinder))
  micro.bind(matter.of('coals'), 'hiss', { times: 1 })
  prop('lever', {}, () => {
    matter.pierce('sluice')
    map.bind('sluice', 'always', (id) => matter.pour(id, 'WATR'))
  })
  map.bind('coals', 'gone', () => send('fireOut'))
  on('fireOut', () => map.unbind('sluice'))
  on('fireOut', () => solved('fire', 'Find a way over the pit'))
  on('fireOut', () => {
    for (const bars of map.named('gate')) matter.sparkle(bars)
    map.erase('gate')
  })

  // 2. The crank turns the winch, and sand runs until the pit is full.
  prop('chest', {}, () => {
    map.switches.set('crank', true)
    story.say('A crank!', 'It looks as if it would fit a winch.')
  })
  prop('winch', { needs: 'crank', otherwise: 'Its crank is missing. Was there a chest downstairs?' }, () =>
    map.bind('hopper', 'always', (id) => matter.pour(id, 'SAND')),
  )
  map.storeAction('full', becomes(matter.isFull))
  map.bind('pit', 'full', () => send('pitFilled'))
  on('pitFilled', () => map.unbind('hopper'))
  on('pitFilled', () => solved('gap', 'Melt the ice'))

  // 3. The brazier warms each grain of ice, and the simulation does the melting.
  const aFlame = { needs: 'torch', otherwise: 'I need a flame. There was a torch by the pit.' }
  prop('torch', {}, () => map.switches.set('torch', true))
  micro.storeAction('thaw', matter.isCold, matter.warmFrom('brazier'))
  prop('brazier', aFlame, () => {
    map.bind('brazier', 'always', matter.burn)
    micro.bind(matter.of('ice'), 'thaw')
  })
  map.bind('ice', 'gone', () => solved('ice', 'Clear the road'))

  // 4. A spark runs along the fuse to the keg.
  prop('sign', aFlame, () => matter.light('fuse'))
  map.bind('fuse', 'gone', () => send('boom'))
  on('boom', () => {
    matter.blast('keg', matter.of('boulders'))
    map.erase('keg')
    solved('boulders', 'Light the beacon')
  })

  // The end.
  prop('tower', aFlame, () => {
    story.goal = 'Enjoy the fireworks'
    map.bind('beacon', 'always', matter.burn)
    scene.every(20, matter.firework)
    scene.after(150, () => story.end('The beacon is lit!', 'Far down the valley, the miners see the way home.'))
  })
}
