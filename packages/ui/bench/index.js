import { createInput } from '@siltkit/input'
import { medianTimes } from '@siltkit/tooling/timing'
import { createUi } from '@siltkit/ui'
import { createWorld } from 'bitecs'

const WIDGETS = 1000
const world = createWorld()
const input = createInput(world)
const ui = createUi(world, { input, size: { width: 3200, height: 1600 } })
const kinds = [
  (text) => ui.label({ text }),
  (text) => ui.button({ text, tooltip: text }),
  (text) => ui.checkbox({ text }),
  (text) => ui.textbox({ text }),
  (name) => ui.slider({ name }),
  (status) => ui.progressBar({ status }),
]
const widgets = Array.from({ length: WIDGETS }, (_, place) => kinds[place % kinds.length](`Widget ${place}`))
ui.screen.add(ui.grid({ columns: 25 }, widgets))
input.feed({ type: 'mousemove', x: 300, y: 300 })

function frame() {
  input.systems.input()
  ui.systems.input()
  ui.systems.draw()
  ui.picture()
}

let changes = 0
function changedFrame() {
  widgets[0].text = `Change ${changes++}`
  frame()
}

console.log(`Milliseconds for the input's and the ui's systems and the picture, with ${WIDGETS} widgets.`)
for (const [name, run] of Object.entries({ unchanged: frame, 'one label changed': changedFrame }))
  console.log(`${name}: ${medianTimes([run])[0].toFixed(4)}`)
