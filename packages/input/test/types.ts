// Compiled by the type check, and never run.
import { createLoop } from '@siltkit/core'
import { createInput, type Input } from '@siltkit/input'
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
