import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chord, createRig, press, release, tap } from './rig'

const contexts = { game: {}, menu: { priority: 1, enabled: false } }

test('a higher context takes the buttons that it binds, even from a chord, and leaves the rest', () => {
  const { input, hero, says, step } = createRig({ contexts })
  input.onDown(hero, ['Ctrl+KeyA', 'KeyB'], says('game'), { context: 'game' })
  input.onUp(hero, 'KeyA', says('menu'), { context: 'menu' })
  const both = [chord('ControlLeft', 'KeyA'), tap('KeyB')]
  expect([step(...both), input.isEnabled('menu')]).toEqual([['game', 'game'], false])
  input.enable('menu')
  expect([step(...both), input.isEnabled('menu')]).toEqual([['menu', 'game'], true])
})

test.each([
  ['Down', 'Down'],
  ['Down', 'Up'],
  ['Up', 'Down'],
])('the Escape that closes a menu (%s) does not pause the game (%s)', (closesOn, pausesOn) => {
  const { input, hero, says, step } = createRig({ contexts: { game: { enabled: false }, menu: {} } })
  function close() {
    input.disable('menu')
    input.enable('game')
  }
  input[`on${closesOn}`](hero, 'Escape', close, { context: 'menu' })
  input[`on${pausesOn}`](hero, 'Escape', says('pause'), { context: 'game' })
  expect([step(press('Escape')), step(release('Escape')), step(tap('Escape'))]).toEqual([[], [], ['pause']])
})

test('disabling forces a release, and no hold or timer survives it', () => {
  const { input, step, wait, watch } = createRig({ contexts })
  watch('KeyA', ['Down', 'Hold', 'Up', 'LongPress'], { context: 'game', steps: 3 })
  step(press('KeyA'))
  input.disable('game')
  input.enable('game')
  expect([wait(5), step(release('KeyA'))]).toEqual([['forced up KeyA'], []])
})

test('the first press after enabling fires, though the last was released while disabled', () => {
  const { input, step, watch } = createRig({ contexts })
  watch('KeyA', ['Down'], { context: 'game' })
  step(press('KeyA'))
  input.disable('game')
  step(release('KeyA'))
  input.enable('game')
  expect(step(press('KeyA'))).toEqual(['down KeyA'])
})

test('enabling what is enabled changes nothing, and movement follows its context', () => {
  const { input, hero, says, step, watch } = createRig({ contexts })
  watch('KeyA', ['Hold'], { context: 'game' })
  input.onMove(hero, says('move'), { context: 'menu' })
  expect(step(press('KeyA'))).toEqual(['hold KeyA'])
  for (const name of ['game', 'menu']) input.enable(name)
  expect(step()).toEqual(['move', 'hold KeyA'])
})

test('every down has exactly one up, however contexts and blocking windows come and go', () => {
  const kinds = ['press', 'press', 'release', 'step', 'step', 'enable', 'disable', 'block', 'unblock', 'focuslost']
  const holds = fc.property(fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(1)), { size: 'large' }), (actions) => {
    const { input, hero, errors, step } = createRig({ contexts })
    const heard = { game: '', menu: '' }
    const windows = []
    for (const context of ['game', 'menu'])
      for (const phase of ['Down', 'Hold', 'Up'])
        input[`on${phase}`](hero, 'KeyA', () => (heard[context] += phase), { context })
    input.onDown(hero, 'KeyB', () => input[input.isEnabled('menu') ? 'disable' : 'enable']('menu'))
    for (const [kind, pick] of actions) {
      if (kind === 'step') step()
      else if (kind === 'block') windows.push(input.block())
      else if (kind === 'unblock') for (const close of windows.splice(0)) close()
      else if (kind.endsWith('able')) input[kind](['game', 'menu'][pick])
      else input.feed({ type: kind === 'focuslost' ? kind : `key${kind}`, code: ['KeyA', 'KeyB'][pick] })
    }
    step({ type: 'focuslost' })
    for (const phases of Object.values(heard)) expect(phases).toMatch(/^(Down(Hold)*Up)*$/)
    expect([input.isDown(['KeyA', 'KeyB']), errors]).toEqual([false, []])
  })
  fc.assert(holds, { seed: 1, numRuns: 300 })
})
