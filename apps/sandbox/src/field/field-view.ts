import type { Simulation, Vector } from '@siltkit/elements'
import { createSimulationView } from '@siltkit/elements/pixi'
import type { Rect } from '@siltkit/ui'
import { Container, Graphics } from 'pixi.js'
import type { App } from '../app/app'
import { RIM } from './rim'
import { createSky } from './sky'

export type FieldView = ReturnType<typeof createFieldView>

/** A simulation in front of a sky, framed, and as large as its room allows. */
export function createFieldView({ world, ui, scenery }: App, sim: Simulation) {
  const width = sim.width - 2 * RIM
  const height = sim.height - 2 * RIM
  const view = createSimulationView(world, { sim, crop: RIM, transparent: true })
  const sky = createSky()
  const frame = new Graphics()
  const container = scenery.addChild(new Container({ children: [sky, view.container, frame] }))
  let room: Rect | undefined
  let bounds: Rect = { x: 0, y: 0, width, height }

  function drawFrame({ x, y, width, height }: Rect) {
    const { colors, radius } = ui.theme
    // A band in the page's colour rounds the corners, at less cost than a mask.
    frame.clear().roundRect(x - 4, y - 4, width + 8, height + 8, 2 * radius + 4)
    frame.stroke({ color: colors.background, width: 8 })
    frame.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, 2 * radius).stroke({ color: colors.border, width: 1 })
  }

  return {
    /** Where it is on the screen, in CSS pixels. */
    get bounds() {
      return bounds
    },
    /** CSS pixels to one pixel of the field. */
    get zoom() {
      return bounds.width / width
    },

    fitInto(next: Rect) {
      if (next === room) return
      room = next
      const zoom = Math.min(room.width / width, room.height / height)
      const size = { width: Math.max(1, Math.round(width * zoom)), height: Math.max(1, Math.round(height * zoom)) }
      const x = Math.round(room.x + (room.width - size.width) / 2)
      const y = Math.round(room.y + (room.height - size.height) / 2)
      bounds = { x, y, ...size }
      sky.position.set(x, y)
      sky.setSize(size)
      view.container.scale.set(size.width / width, size.height / height)
      view.container.pivot.set(RIM)
      view.container.position.set(x, y)
      drawFrame(bounds)
    },

    contains: ({ x, y }: Vector) =>
      x >= bounds.x && y >= bounds.y && x < bounds.x + bounds.width && y < bounds.y + bounds.height,
    /** The field's pixel under a point of the screen. */
    pixelAt: ({ x, y }: Vector): Vector => ({
      x: RIM + Math.floor(((x - bounds.x) * width) / bounds.width),
      y: RIM + Math.floor(((y - bounds.y) * height) / bounds.height),
    }),
    /** The middle of a pixel, on the screen. */
    centreOf: ({ x, y }: Vector): Vector => view.container.toGlobal({ x: x + 0.5, y: y + 0.5 }),

    draw: view.systems.draw,
    dispose() {
      view.dispose()
      sky.destroy({ texture: true, textureSource: true })
      container.destroy({ children: true })
    },
  }
}
