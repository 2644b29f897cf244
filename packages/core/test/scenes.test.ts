import { createLoop, createNotifications, createScenes } from '@siltkit/core'
import { addEntity, createWorld, getAllEntities, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'

/** `define` is given the log and the notifications, and returns the scenes. The one named `title` is entered. */
function setUp(define, options = {}) {
  const world = createWorld()
  const errors = []
  const log = []
  const say = (word) => () => void log.push(word)
  const notifications = createNotifications(world)
  const onError = (error, source) => errors.push(`${source}: ${error.message}`)
  const scenes = createScenes(world, { scenes: define({ say, log, notifications, world }), onError, ...options })
  const loop = createLoop(world).use(scenes, notifications)
  const run = (steps) => Array.from({ length: steps }, () => loop.step() ?? scenes.current.name)
  scenes.goTo('title')
  return { world, errors, log, scenes, loop, notifications, run }
}

test('a step runs the models, the timers and the scene, and then draws the models and the scene', () => {
  const { log, run } = setUp(({ say }) => ({
    title(scene) {
      scene.listen('update', say('scene'))
      scene.listen('draw', say('draw scene'))
      scene.after(1, say('timer'))
      for (const name of ['a', 'b']) scene.add({ update: say(name), draw: say(`draw ${name}`) })
    },
  }))
  run(1)
  expect(log).toEqual(['a', 'b', 'timer', 'scene', 'draw a', 'draw b', 'draw scene'])
})

test('a switch builds the new scene, tells both, ends the old one and shows the new', () => {
  const { log, scenes, run } = setUp(({ say, log }) => ({
    title(scene) {
      scene.listen('leave', (next) => log.push(`leave for ${next.name}`))
      scene.listen('end', say('end'))
    },
    level(scene) {
      log.push('set up')
      scene.listen('show', say('show scene'))
      scene.listen('enter', (last) => log.push(`enter from ${last.name}`))
      scene.add({ show: say('show model') })
    },
  }))
  scenes.goTo('level')
  expect(log).toEqual([])
  run(1)
  expect(log).toEqual(['set up', 'leave for level', 'enter from title', 'end', 'show model', 'show scene'])
})

test("the switch waits for the running part of the step, the last request wins, and the rest is the new scene's", () => {
  const { log, run } = setUp(({ say }) => ({
    title(scene) {
      scene.add({ update: () => scene.goTo('menu') })
      scene.add({ update: () => scene.goTo('level') ?? say('old model')() })
      scene.listen('update', say('old scene'))
    },
    menu: say('menu'),
    level: (scene) => scene.listen('update', say('new scene')),
  }))
  run(1)
  expect(log).toEqual(['old model', 'new scene'])
})

test('a request from any system of the loop is met before the next system', () => {
  const { scenes, loop, log } = setUp(() => ({ title() {}, level() {} }))
  loop.add('simulate', () => scenes.goTo('level'))
  loop.add('simulate', () => log.push(scenes.current.name))
  loop.step()
  expect(log).toEqual(['level'])
})

test('subscriptions, timers, animations and entities end with their scene', () => {
  const box = { x: 0 }
  const { world, scenes, notifications, log, run } = setUp(({ say, notifications, world }) => ({
    title(scene) {
      notifications.on(scene.add({ hear: say('heard') }), 'star', 'hear')
      scene.every(1, say('timer'))
      scene.animate(box, { x: 8 }, { steps: 8 })
      scene.own(addEntity(world))
    },
    level() {},
  }))
  run(1)
  scenes.goTo('level')
  run(3)
  notifications.send('star')
  expect([log, box.x, getAllEntities(world)]).toEqual([['timer'], 1, [scenes.current.entity]])
})

test('an entity that reuses the id of one that the scene owned outlives it', () => {
  const { world, scenes } = setUp(() => ({ title() {} }))
  const owned = scenes.current.own()
  removeEntity(world, owned)
  expect(addEntity(world)).toBe(owned)
  scenes.dispose()
  expect(getAllEntities(world)).toEqual([owned])
})

test('a model that joins waits for the next round, and one that leaves stops at once', () => {
  const { log, run } = setUp(({ say, world }) => ({
    title(scene) {
      const first = scene.add({
        update() {
          for (const { entity } of [first, second]) removeEntity(world, entity)
          scene.add({ show: say('show'), update: say('joined') })
        },
      })
      const second = scene.add({ update: say('left') })
    },
  }))
  run(2)
  expect(log).toEqual(['show', 'joined'])
})

test('its own name restarts a scene with its timers, after the set-up that all scenes share', () => {
  const shared = []
  const define = ({ log }) => ({
    title: (scene) => log.push(shared.length) && scene.after(2, () => scene.goTo('title')),
  })
  const { log, run } = setUp(define, { everyScene: (scene) => shared.push(scene.name) })
  run(4)
  expect(log).toEqual([1, 2, 3])
})

test.each([[undefined], [{ steps: 2 }]])('a model can carry its data over, with the fade %j', (fade) => {
  const boards = []
  const addBoard = (scene) => boards.push(scene.add({ name: 'board', carryOver: true, score: 0 }))
  const { world, scenes, run } = setUp(() => ({ title: addBoard, level: addBoard }))
  boards[0].score = 7
  scenes.goTo('level', { fade })
  run(4)
  expect([boards[1].score, getAllEntities(world).includes(boards[1].entity)]).toEqual([7, true])
})

test('a fade runs between the two scenes, from white to black in 60 steps unless told', () => {
  const { scenes, run } = setUp(() => ({ title() {}, level() {} }))
  scenes.goTo('level', { fade: true })
  expect([run(30).at(-1), scenes.fadeColor]).toEqual([undefined, 0x808080])
  expect([run(30).slice(-2), scenes.fadeColor]).toEqual([[undefined, 'level'], undefined])
  scenes.goTo('title', { fade: { steps: 4, from: 0x400000, to: 0x000080 } })
  run(1)
  expect(scenes.fadeColor).toBe(0x300020)
})

test('an unknown name is an error, a set-up that throws is reported, and the scene stays', () => {
  const { world, scenes, errors, run } = setUp(() => ({
    title() {},
    broken(scene) {
      scene.add({})
      throw new Error('oops')
    },
  }))
  expect(() => scenes.goTo('levl')).toThrow('There is no scene "levl". The scenes are: title, broken.')
  scenes.goTo('broken')
  expect([run(1), errors, getAllEntities(world).length]).toEqual([
    ['title'],
    ['the set-up of the scene "broken": oops'],
    1,
  ])
})

test('a model that throws is reported, and a scene that restarts at once does not hang', () => {
  const { errors, log, run } = setUp(({ say }) => ({
    title(scene) {
      scene.add({ name: 'hero', update: () => JSON.parse('') })
      scene.add({ update: say('next') })
      scene.goTo('title')
    },
  }))
  run(1)
  expect([errors, log]).toEqual([[expect.stringContaining('update of hero')], ['next']])
})

test('a monitor reports each star near the player, and the board counts them', () => {
  const { log, run } = setUp(({ log, notifications }) => ({
    title(scene) {
      const stars = new Set([10, 34, 35])
      const monitor = scene.add({
        update() {
          for (const distance of stars) if (distance < 35 && stars.delete(distance)) notifications.send('star', this)
        },
      })
      notifications.on(scene.add({}), 'star', (sender, name) => log.push([sender === monitor.entity, name]))
    },
  }))
  run(2)
  expect(log).toEqual([
    [true, 'star'],
    [true, 'star'],
  ])
})
