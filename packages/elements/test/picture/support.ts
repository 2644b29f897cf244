import { createPainter, createSimulation } from '@siltkit/elements'
import { createWorld } from 'bitecs'
import { vi } from 'vitest'

export const BLACK = [0, 0, 0, 255]
export const ROCK = [100, 60, 20, 255]

/** A small field whose element ROCK has these changes. */
export function setUp(changes = {}, options = {}, size = { width: 40, height: 32 }) {
  const onError = vi.fn()
  const elements = [
    { identifier: 'ROCK', color: 0x643c14, ...changes },
    { identifier: 'BEAM', color: 0x0000ff, state: 'energy' },
  ]
  const sim = createSimulation(createWorld(), { elements, ...size, seed: 1, onError })
  const painter = createPainter(sim, { seed: 1, ...options })
  const reader = (bitmap) => (x, y) => [...bitmap.data.subarray(4 * (y * bitmap.width + x)).slice(0, 4)]
  return { sim, painter, onError, pixel: reader(painter.picture), glow: reader(painter.glow) }
}

/** The same, painted once with a ROCK at (10, 10). */
export function paintOne(changes = {}, fields = {}, options = {}) {
  const parts = setUp(changes, options)
  const id = parts.sim.create(10, 10, 'ROCK')
  parts.sim.set(id, fields)
  parts.painter.paint()
  return { ...parts, id }
}

export const looking = (changes) => ({ graphics: (_sim, _id, look) => void Object.assign(look, changes) })
