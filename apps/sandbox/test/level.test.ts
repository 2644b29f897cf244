import { createLoop, createScenes } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { Hero, readTiled } from '@siltkit/map'
import { createWorld, getAllEntities } from 'bitecs'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { contexts, controls } from '../src/app/controls'
import mine from '../src/level/assets/mine.tmj?raw'
import { areaOf } from '../src/level/game/area'
import { createGame } from '../src/level/game/create-game'
import { script } from '../src/level/script'

beforeEach(() => void vi.spyOn(console, 'error'))
afterEach(() => expect(console.error).not.toHaveBeenCalled())

/** Plays the level with no renderer, through the input alone. */
function play(seed) {
  const world = createWorld()
  const input = createInput(world, { controls, contexts })
  const scenes = createScenes(world)
  const loop = createLoop(world).use(input, scenes)
  const before = getAllEntities(world).length
  let game: ReturnType<typeof createGame>
  scenes.goTo((scene) => {
    game = createGame(world, { scene, input, data: readTiled(mine), seed })
    script(game)
  })

  function run(steps) {
    for (let step = 0; step < steps; step++) loop.step()
  }
  function until(isDone, what) {
    for (let step = 0; step < 1200 && !isDone(); step++) loop.step()
    expect(isDone(), what).toBeTruthy()
  }
  function press(code) {
    for (const type of ['keypress', 'keyrelease']) input.feed({ type, code })
    run(2)
  }
  function click(who) {
    const { middle, bottom } = areaOf(game.map, who)
    for (const type of ['mousemove', 'mousedown', 'mouseup']) input.feed({ type, x: middle, y: bottom - 6 })
    run(2)
  }
  function use(who) {
    click(who)
    until(() => game.story.dialog || game.map.timesLeft(who, 'use') === 0, `using ${who}`)
  }
  function leftBehind() {
    scenes.goTo(() => {})
    run(2)
    return getAllEntities(world).length - before - 1
  }

  press('Space')
  const goal = (text) => until(() => game.story.goal === text, text)
  return { ...game, input, run, until, press, click, use, goal, leftBehind }
}

test.each([1, 2, 3])('with seed %i it can be won with every gem, and leaves nothing behind', (seed) => {
  const { map, story, treasure, until, press, click, use, goal, leftBehind } = play(seed)
  use('lever')
  goal('Find a way over the pit')
  use('chest')
  press('Space')
  use('winch')
  goal('Melt the ice')
  use('torch')
  use('brazier')
  goal('Clear the road')
  use('sign')
  goal('Light the beacon')
  use('tower')
  until(() => story.dialog?.isEnding, 'the ending')
  press('Space')

  const left = map.named('gem').or(map.named('pot'))
  while (left.size > 0) {
    const [id] = [...left].sort((a, b) => map.pathLength(Hero, a) - map.pathLength(Hero, b))
    click(id)
    until(() => !left.has(id), `gem ${id}`)
  }
  expect([story.gems, treasure, story.score()]).toEqual([10, 10, 2000])
  expect(leftBehind()).toBe(0)
})

test('no puzzle solves itself, and the hero cannot pass one', () => {
  const { map, story, run, click } = play(6)
  click('chest')
  run(1500)
  expect([story.goal, story.puzzles, story.dialog]).toEqual(['Put out the fire', 0, undefined])
  expect([map.x(Hero), map.y(Hero)]).toEqual([10, 15])
})

test('a prop that is tried too soon says what it needs, and works later', () => {
  const { story, press, use, goal } = play(7)
  use('lever')
  goal('Find a way over the pit')
  for (const [prop, need, source, next] of [
    ['winch', /crank/, 'chest', 'Melt the ice'],
    ['brazier', /torch/, 'torch', 'Clear the road'],
  ]) {
    use(prop)
    expect(story.dialog.text).toMatch(need)
    press('Space')
    use(source)
    if (story.dialog) press('Space')
    use(prop)
    goal(next)
  }
})

test('Up finds a ladder that is one tile aside, and a dialog holds the hero', () => {
  const { map, input, run, press, use } = play(8)
  const place = () => [map.x(Hero), map.y(Hero)]
  use('mole')
  input.feed({ type: 'keypress', code: 'ArrowUp' })
  run(60)
  expect(place()).toEqual([5, 15])
  press('Space')
  run(60)
  expect(place()).toEqual([4, 12])
})
