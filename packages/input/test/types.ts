// Compiled by the type check, and never run.
import { createLoop, createScenes } from '@siltkit/core'
import { createInput, type Input, usualControls } from '@siltkit/input'
import { createRebinding } from '@siltkit/input/rebinding'
import { record } from '@siltkit/input/replay'
import { addEntity, createWorld } from 'bitecs'

declare const canvas: HTMLCanvasElement
declare function act(): void

const world = createWorld()
const hero = addEntity(world)
const input = createInput(world, {
  target: canvas,
  controls: {
    cancel: { is: 'up', with: ['Escape', 'Delete', 'GamepadEast'] },
    undo: { is: 'down', with: ['Mod+z'] },
  },
})

createLoop(world).use(input)
input.onDown(hero, ['Space', 'KeyA'], act)
input.onUp(hero, 'KeyR', (event) => event.ctrl && act())
input.onControl(hero, 'cancel', act)
input.listen('mousedown', ({ y }) => y > 20)
input.feed({ type: 'keypress', code: 'Space' })
input satisfies Input

// @ts-expect-error A misspelt control.
input.onControl(hero, 'cancle', act)
// @ts-expect-error No controls were defined.
createInput(world).onControl(hero, 'cancel', act)
// @ts-expect-error A mouse event has no key.
input.listen('mousedown', ({ code }) => code)
// @ts-expect-error A key press needs its place.
input.feed({ type: 'keypress' })

const game = createInput(world, {
  contexts: { menu: { priority: 1 }, play: {} },
  controls: { ...usualControls, left: { is: 'hold', with: 'KeyA', context: 'play' } },
})
game satisfies Input
game.onControl(hero, 'confirmation', act, { context: 'menu', once: true })
createRebinding(game).rebind('left', 'KeyQ')
record(game, { seed: 1 })
createScenes(world).goTo((scene) => {
  const model = scene.add({ height: 0, jump() {} })
  game.onDown(model, 'Space', 'jump')
  game.onUp(scene, 'Space', ({ ctrl }) => ctrl)
  // @ts-expect-error Not a method.
  game.onDown(model, 'Space', 'height')
})

// @ts-expect-error An id has no methods.
game.onDown(hero, 'Space', 'jump')
// @ts-expect-error A misspelt context.
game.onDown(hero, 'Space', act, { context: 'mneu' })
// @ts-expect-error A misspelt context in a control.
createInput(world, { contexts: { menu: {} }, controls: { back: { is: 'up', with: 'Escape', context: 'mneu' } } })
// @ts-expect-error A misspelt control.
game.axis('left', 'rihgt')
// @ts-expect-error A misspelt control.
createRebinding(game).rebind('lfet', 'KeyQ')
createInput(world, {
  controls: {
    // biome-ignore lint/suspicious/noDuplicateObjectKeys: that is the mistake under test
    back: usualControls.cancel,
    // @ts-expect-error A control cannot be defined twice.
    back: usualControls.cancel,
  },
})
