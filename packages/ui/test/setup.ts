import { createLoop } from '@siltkit/core'
import { createInput } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createWorld } from 'bitecs'

const RAW = ['mousedown', 'mousemove', 'mouseup', 'mousewheel', 'keypress', 'keyrelease']

export const middleOf = ({ bounds: { x, y, width, height } }) => ({ x: x + width / 2, y: y + height / 2 })

export const rectOf = ({ bounds: { x, y, width, height } }) => [x, y, width, height]

/** A 400 × 300 ui whose characters are 10 wide. `scene` lists the raw events that the widgets let through. */
export function setUp(options = {}, world = createWorld()) {
  const errors = []
  const scene = []
  const clock = { now: 0 }
  const onError = (error, source) => errors.push(`${source}: ${error.message}`)
  const input = createInput(world)
  for (const type of RAW) input.listen(type, () => void scene.push(type))
  const ui = createUi(world, {
    input,
    size: { width: 400, height: 300 },
    measureText: (text) => [...text].length * 10,
    now: () => clock.now,
    onError,
    ...options,
  })
  const loop = createLoop(world, { onError }).use(input, ui)

  function send(...events) {
    for (const event of events) input.feed(event)
    loop.step()
  }

  return {
    world,
    input,
    ui,
    errors,
    scene,
    send,
    hover: (widget) => send({ type: 'mousemove', ...middleOf(widget) }),
    click: (widget, button = 1) =>
      send({ type: 'mousedown', button, ...middleOf(widget) }, { type: 'mouseup', button }),
    tap: (code, flags = {}) => send({ type: 'keypress', code, ...flags }, { type: 'keyrelease', code }),
    wait(milliseconds) {
      clock.now += milliseconds
      loop.step()
    },
    shapes: () => ui.picture().flatMap(({ shapes }) => shapes),
    texts: () => ui.picture().flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? [])),
  }
}

/** Three 80 × 32 buttons along the top, over the scene. `actions` lists those that were operated. */
export function setUpToolbar(options = {}) {
  const rig = setUp(options)
  const actions = []
  const action = ({ text }) => actions.push(text)
  const [a, b, c] = ['A', 'B', 'C'].map((text) => rig.ui.button({ text, width: 80, action }))
  const bar = rig.ui.row({ gap: 10 }, [a, b, c])
  const field = rig.ui.placeholder()
  rig.ui.screen.add(bar, field)
  return { ...rig, actions, a, b, c, bar, field }
}
