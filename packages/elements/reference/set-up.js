import { createRandom } from '@siltkit/core'

const SETTINGS = { edgeMode: ['void', 'solid', 'loop'], gravityMode: ['vertical', 'off', 'radial', 'custom'] }

function* pointsOf([left, top, right, bottom]) {
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) yield [x, y]
}

/** The orders in which a box can be filled, which decide the order of its particles' turns. */
export const FILL_ORDERS = {
  reading: (points) => points,
  reversed: (points) => points.reverse(),
  shuffled(points) {
    const random = createRandom(points.length)
    const keyed = points.map((point) => ({ point, key: random.fraction() }))
    return keyed.sort((a, b) => a.key - b.key).map(({ point }) => point)
  },
}

function fill(sim, { fill: element, box, every = 1, phase = 0, set }, order) {
  for (const [x, y] of order([...pointsOf(box)].filter(([x, y]) => (x + y) % every === phase))) {
    const id = sim.create(x, y, element)
    if (id !== undefined && set) sim.set(id, set)
  }
}

/** Carries out the `setup` steps of a scene. */
export function setUp(sim, steps, order = FILL_ORDERS.reading) {
  for (const step of steps) {
    if ('fill' in step) fill(sim, step, order)
    else if ('setting' in step) sim.configure({ [step.setting]: SETTINGS[step.setting][step.value] })
    else
      for (const [column, row] of pointsOf(step.cells)) {
        if ('wall' in step) sim.walls.set(column, row, step.wall)
        else sim.air.pressure[row * sim.air.columns + column] = step.pressure
      }
  }
}
