import { createLoop, createNotifications } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { addEntity, createWorld } from 'bitecs'

const canvas = document.querySelector('canvas') as HTMLCanvasElement
const log: string[] = []
const says = (word: string) => () => log.push(word)
const [jump, accelerate, reload, taunt, leave] = ['jump', 'accelerate', 'reload', 'taunt', 'leave'].map(says)
let score = 0

const world = createWorld()
const input = createInput(world, {
  target: canvas, // leave out to feed events by hand
  controls: {
    cancel: { is: 'up', with: ['Escape', 'Delete', 'GamepadEast'] },
    undo: { is: 'down', with: ['Mod+z'] }, // 'KeyZ' is a place on the keyboard, 'z' is a letter
  },
})
const notifications = createNotifications(world)
const loop = createLoop(world).use(input, notifications)

const hero = addEntity(world)
const stop = input.onDown(hero, ['Space', 'KeyA'], jump)
input.onHold(hero, 'KeyB', accelerate)
input.onUp(hero, 'KeyR', (event) => event.ctrl && reload())
input.onDown(hero, 'Shift+Digit1', taunt) // a name that is no input is an error that quotes it
input.onControl(hero, 'cancel', leave)
input.listen('mousedown', ({ y }) => y > 20) // raw events come first, in order; false cancels
input.feed({ type: 'keypress', code: 'Space' }) // tests, replays, servers
input.feed({ type: 'keyrelease', code: 'Space' })
notifications.on(hero, 'starCollected', (_sender, _name) => score++)
notifications.send('starCollected', hero)

function step() {
  loop.step()
  return log.splice(0)
}
Object.assign(window, { example: { input, stop, step, score: () => score } })
