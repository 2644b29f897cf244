import { createLoop, createNotifications, createScenes } from '@siltkit/core'
import { usualControls } from '@siltkit/input'
import { query, removeEntity } from 'bitecs'
import { afterEach, expect, test } from 'vitest'
import { chord, createRig, press, release, tap } from './rig'

let errors = []
afterEach(() => expect(errors).toEqual([]))

/** Starts at the first of the scenes that `define` returns. `frame` feeds events, steps, and returns the log. */
function play(define) {
  const rig = createRig({ controls: usualControls })
  const { world, input, log } = rig
  errors = rig.errors
  const onError = (error) => errors.push(error)
  const notifications = createNotifications(world, { onError })
  const { everyScene, ...named } = define({ ...rig, notifications })
  const scenes = createScenes(world, { scenes: { menu() {}, ...named }, everyScene, onError })
  const loop = createLoop(world, { onError }).use(input, scenes, notifications)
  scenes.goTo(Object.keys(named)[0])
  function frame(...events) {
    for (const event of events.flat()) input.feed(event)
    loop.step()
    return log.splice(0)
  }
  return { ...rig, scenes, frame }
}

test('a hero jumps once for each press of either key, and accelerates in each step of a hold', () => {
  const { frame } = play(({ input, says }) => ({
    level(scene) {
      const hero = scene.add({})
      input.onDown(hero, ['Space', 'KeyA'], says('jump'))
      input.onHold(hero, 'KeyB', says('accelerate'))
    },
  }))
  expect([frame(press('Space'), press('KeyA')), frame()]).toEqual([['jump', 'jump'], []])
  expect([frame(press('KeyB')), frame(), frame(release('KeyB'))]).toEqual([['accelerate'], ['accelerate'], []])
})

test.each([
  ['Escape', 'onUp', ['Escape', 'Delete']],
  ['Delete', 'onUp', ['Escape', 'Delete']],
  ['Escape', 'onControl', 'cancel'],
  ['Delete', 'onControl', 'cancel'],
])('releasing %s leaves a scene that used %s, and its bindings end', (code, method, buttons) => {
  const { world, input, scenes, frame } = play(({ input }) => ({
    logo: (scene) => input[method](scene, buttons, () => scene.goTo('menu')),
  }))
  frame(press(code))
  expect(scenes.current.name).toBe('logo')
  frame(release(code))
  frame()
  expect([scenes.current.name, query(world, [input.components.Binding]).length]).toEqual(['menu', 0])
})

test('a scene shows the cursor, and puts the hero at the pointer in each step', () => {
  const hero = { x: -1, y: -1 }
  const { frame } = play(({ input }) => ({
    level(scene) {
      scene.listen('show', input.showCursor)
      input.onMove(scene, ({ x, y }) => Object.assign(hero, { x, y }))
    },
  }))
  frame({ type: 'mousemove', x: 3, y: 4 })
  hero.x = 99
  frame()
  expect(hero).toEqual({ x: 3, y: 4 })
})

test('a score board hears of each star that a monitor collects, with the sender and the name', () => {
  const board = { score: 0 }
  let monitor = { entity: 0 }
  const { frame } = play(({ input, log, notifications }) => ({
    level(scene) {
      const player = scene.add({ x: 0 })
      const stars = new Set([60, 70, 200])
      input.onDown(player, 'ArrowRight', () => (player.x += 50))
      monitor = scene.add({
        update() {
          for (const x of stars)
            if (Math.abs(x - player.x) < 35 && stars.delete(x)) notifications.send('starCollected', this)
        },
      })
      notifications.on(scene.add(board), 'starCollected', (sender, name) => log.push([++board.score, sender, name]))
    },
  }))
  const collected = [1, 2].map((score) => [score, monitor.entity, 'starCollected'])
  expect([frame(), frame(tap('ArrowRight')), frame()]).toEqual([[], collected, []])
})

test('Ctrl+R restarts any scene, by the state of Ctrl at the release, and plain R does nothing', () => {
  const { frame } = play(({ input, says }) => ({
    everyScene: (scene) => input.onUp(scene, 'KeyR', ({ ctrl }) => ctrl && scene.goTo(scene.name)),
    level: says('started'),
  }))
  frame()
  expect([frame(tap('KeyR')), frame(chord('ControlLeft', 'KeyR'))]).toEqual([[], ['started']])
  expect(frame(press('ControlLeft'), press('KeyR'), release('ControlLeft'), release('KeyR'))).toEqual([])
})

test('a handler can be a method, which is looked up when it fires and runs for each instance', () => {
  const heroes = []
  const { frame } = play(({ input, log }) => ({
    level(scene) {
      for (const name of ['one', 'two']) {
        const hero = scene.add({
          name,
          jump() {
            log.push(this.name)
          },
        })
        input.onDown(hero, 'KeyJ', 'jump')
        heroes.push(hero)
      }
      input.onControl(heroes[0], 'cancel', 'jump')
      input.onMove(heroes[1], 'jump', { once: true })
    },
  }))
  expect([frame(tap('Escape')), frame(tap('KeyJ'))].flat()).toEqual(['one', 'two', 'one', 'two'])
  heroes[0].jump = () => {}
  expect(frame(tap('KeyJ'))).toEqual(['two'])
})

test('what every scene has runs first, then the scene, then its models as they joined', () => {
  const { frame } = play(({ input, says }) => ({
    everyScene: (scene) => input.onDown(scene, 'KeyA', says('base')),
    level(scene) {
      const [first, second] = [scene.add({}), scene.add({})]
      for (const [name, owner] of Object.entries({ second, first, scene })) input.onDown(owner, 'KeyA', says(name))
    },
  }))
  expect(frame(tap('KeyA'))).toEqual(['base', 'scene', 'first', 'second'])
})

test('a model that joins during an event gets the next, and one that is removed stops at once', () => {
  const { frame } = play(({ world, input, says }) => ({
    level(scene) {
      const old = scene.add({})
      input.onDown(old, 'KeyA', says('old'))
      function swap() {
        removeEntity(world, old.entity)
        input.onDown(scene.add({}), 'KeyA', says('new'))
      }
      input.onDown(scene, 'KeyA', swap, { once: true })
    },
  }))
  expect(frame(tap('KeyA'), tap('KeyA'))).toEqual(['new'])
})

/** Each of the two scenes logs all that it gets. The first leaves on the phase given. */
const twoScenes = (leavesOn, options) =>
  play(({ input, says }) => {
    function logAll(scene) {
      for (const phase of ['Down', 'Hold', 'Up']) input[`on${phase}`](scene, 'KeyA', says(`${scene.name} ${phase}`))
      input.onMove(scene, says(`${scene.name} Move`))
      scene.listen('update', says(`${scene.name} update`))
    }
    return {
      old(scene) {
        input[`on${leavesOn}`](scene, ...(leavesOn === 'Move' ? [] : ['KeyA']), () => scene.goTo('new', options))
        logAll(scene)
      },
      new: logAll,
    }
  })

test.each([
  ['Down', ['old Down', 'new Move', 'new Hold', 'new update']],
  ['Move', ['old Down', 'old Move', 'new Hold', 'new update']],
  ['Hold', ['old Down', 'old Move', 'old Hold', 'new update']],
])('a switch asked for on %s waits for its end, and the new scene gets holds and an up', (phase, heard) => {
  const { frame } = twoScenes(phase)
  expect(frame(press('KeyA'))).toEqual(heard)
  expect(frame(release('KeyA'))).toEqual(['new Up', 'new Move', 'new update'])
})

test('the next event of the same step goes to the new scene', () => {
  const heard = twoScenes('Up').frame(tap('KeyA'), press('KeyA'))
  expect(heard.slice(0, 4)).toEqual(['old Down', 'old Hold', 'old Up', 'new Down'])
})

test('during a fade neither scene gets input', () => {
  const { frame } = twoScenes('Down', { fade: { steps: 3 } })
  expect([frame(tap('KeyA')), frame(tap('KeyA')), frame(tap('KeyA'))]).toEqual([['old Down'], [], ['new update']])
  expect(frame(press('KeyA'))[0]).toBe('new Down')
})
