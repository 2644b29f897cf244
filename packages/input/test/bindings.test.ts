import { createLoop } from '@siltkit/core'
import { addEntity, getAllEntities, query, removeEntity } from 'bitecs'
import { expect, test } from 'vitest'
import { createRig, press, release, tap } from './rig'

test('a press is one down, a hold in each step and one up, whatever the key repeat', () => {
  const { step, watch } = createRig()
  watch('Space')
  expect(step(press('Space'))).toEqual(['down Space', 'hold Space'])
  expect(step(press('Space', { repeat: true }), press('Space'))).toEqual(['hold Space'])
  expect(step()).toEqual(['hold Space'])
  expect(step(release('Space'))).toEqual(['up Space'])
  expect(step(release('Space'), press('Space', { repeat: true }))).toEqual([])
})

test('each tap between two steps is a down, a hold and an up', () => {
  const { step, watch } = createRig()
  watch('KeyA')
  const once = ['down KeyA', 'hold KeyA', 'up KeyA']
  expect(step(tap('KeyA'), tap('KeyA'))).toEqual([...once, ...once])
})

test('a list means any of its buttons, from any device, each counted once', () => {
  const { step, watch } = createRig()
  watch(['KeyA', 'KeyA', 'a', 'MouseRight', 'GamepadSouth'], ['Hold'])
  step(press('KeyA'), { type: 'mousedown', button: 3 }, { type: 'gamepaddown', button: 'GamepadSouth' })
  expect(step()).toEqual(['hold KeyA', 'hold MouseRight', 'hold GamepadSouth'])
})

test('each step of the wheel is a down and an up, with no hold', () => {
  const { step, watch } = createRig()
  watch(['WheelUp', 'WheelDown'], ['Hold', 'Up'])
  const turns = [2, -1, 0].map((steps) => ({ type: 'mousewheel', steps }))
  expect(step(turns)).toEqual(['up WheelUp', 'up WheelUp', 'up WheelDown'])
})

test('a step runs downs and ups, then moves, then holds', () => {
  const { input, hero, log, step, watch } = createRig()
  watch('KeyB')
  input.onMove(hero, ({ x, y }) => log.push([x, y]))
  expect(step()).toEqual([[0, 0]])
  expect(step({ type: 'mousemove', x: 3, y: 4 }, press('KeyB'))).toEqual(['down KeyB', [3, 4], 'hold KeyB'])
})

test('a handler gets its owner, and a snapshot of the moment', () => {
  const { input, hero, log, step } = createRig()
  input.onDown(hero, 'KeyR', (event, owner) => log.push(event, owner))
  const before = [{ type: 'mousedown', x: 5, y: 6 }, press('ControlRight')]
  const after = [release('ControlRight'), { type: 'mouseup', x: 9, y: 9 }]
  const [event, owner] = step(before, press('KeyR', { time: 42 }), after)
  expect(owner).toBe(hero)
  expect(event).toMatchObject({ button: 'KeyR', x: 5, y: 6, time: 42, ctrl: true, modifierKeys: ['ControlRight'] })
  expect([event.isDown('MouseLeft'), input.isDown('MouseLeft')]).toEqual([true, false])
})

test('owners run oldest first, and nothing that a handler returns or throws stops the rest', () => {
  const { world, input, hero, errors, says, step } = createRig()
  input.onDown(hero, 'KeyA', () => false)
  input.onDown(addEntity(world), 'KeyA', says('other'))
  input.onDown(hero, 'KeyA', () => {
    throw new Error('oops')
  })
  input.onDown(hero, 'a', says('hero'))
  expect(step(tap('KeyA'))).toEqual(['hero', 'other'])
  expect(errors).toEqual([['oops', `a "down" binding of entity ${hero}`]])
})

test('a binding is an entity with a component, and removing that entity ends it', () => {
  const { world, input, hero, says, step } = createRig()
  for (let id = 0; id < 5000; id++) addEntity(world)
  input.onUp(hero, 'KeyA', says('up'))
  const { Binding } = input.components
  const [id] = query(world, [Binding])
  expect([Binding.owner[id], Binding.phase[id]]).toEqual([hero, 2])
  expect(step(tap('KeyA'))).toEqual(['up'])
  removeEntity(world, id)
  expect(step(tap('KeyA'))).toEqual([])
})

test('a binding ends with its owner, even during an event, and never passes to the next owner of the id', () => {
  const { world, input, hero, log, says, step } = createRig()
  const victim = addEntity(world)
  input.onDown(hero, 'KeyA', () => {
    removeEntity(world, victim)
    log.push(addEntity(world))
  })
  input.onDown(victim, 'KeyA', says('down'))
  input.onMove(victim, says('move'))
  expect(step(tap('KeyA'))).toEqual([victim])
  expect(query(world, [input.components.Binding])).toHaveLength(1)
})

test('stopping twice does not end the binding that took over the id', () => {
  const { input, hero, says, step } = createRig()
  const stop = input.onDown(hero, 'KeyA', says('first'))
  stop()
  input.onDown(hero, 'KeyA', says('second'))
  stop()
  expect(step(tap('KeyA'))).toEqual(['second'])
})

test('a binding can replace itself: none is skipped, and the new one waits for the next press', () => {
  const { input, hero, says, step } = createRig()
  const stop = input.onDown(hero, 'KeyA', () => {
    stop()
    input.onDown(hero, 'KeyA', says('new'))
  })
  input.onDown(hero, 'KeyA', says('old'))
  expect(step(press('KeyA'))).toEqual(['old'])
  expect(step(press('KeyA', { repeat: true }))).toEqual([])
  expect(step(release('KeyA'), press('KeyA'))).toEqual(['old', 'new'])
})

test('a control is its phase and its buttons, but ignores a forced release', () => {
  const controls = { cancel: { is: 'up', with: ['Escape', 'GamepadEast'] } }
  const { input, hero, says, step, watch } = createRig({ controls })
  input.onControl(hero, 'cancel', says('cancel'))
  watch('Escape', ['Up'])
  expect(step(tap('Escape'))).toEqual(['cancel', 'up Escape'])
  expect(step(['gamepaddown', 'gamepadup'].map((type) => ({ type, button: 'GamepadEast' })))).toEqual(['cancel'])
  expect(step(press('Escape'), { type: 'focuslost' })).toEqual(['forced up Escape'])
})

test('a handler can step the loop without seeing its event again', () => {
  const { world, input, hero } = createRig()
  const loop = createLoop(world).use(input)
  input.onHold(hero, 'KeyF', loop.step)
  input.feed(press('KeyF'))
  loop.step()
  expect(loop.steps).toBe(2)
})

test('two worlds never meet', () => {
  const [one, other] = [createRig(), createRig()]
  for (const { bindEach } of [one, other]) bindEach('KeyA')
  expect([one.step(press('KeyA')), other.step()]).toEqual([['KeyA'], []])
})

test('disposing, even during an event, leaves no entity and nothing held', () => {
  const { world, input, hero, step, watch } = createRig()
  watch('KeyA')
  input.listen('keypress', input.dispose)
  expect(step(press('KeyA'), press('KeyB'))).toEqual([])
  expect([input.isDown(['KeyA', 'KeyB']), getAllEntities(world)]).toEqual([false, [hero]])
  expect(() => watch('KeyA')).toThrow('disposed')
})
