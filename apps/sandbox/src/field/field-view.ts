import type { Simulation, Vector } from '@siltkit/elements'
import { createSimulationView } from '@siltkit/elements/pixi'
import type { Rect } from '@siltkit/ui'
import { Container, Graphics } from 'pixi.js'
import type { App } from '../app/app'
import { createCamera } from './camera'
import { RIM } from './rim'
import { createSky } from './sky'

export type FieldView = ReturnType<typeof createFieldView>

/** A simulation in front of a sky, framed, and as large as its room allows. */
export function createFieldView({ world, ui, scenery }: App, sim: Simulation) {
  const size = { width: sim.width - 2 * RIM, height: sim.height - 2 * RIM }
  const view = createSimulationView(world, { sim, crop: RIM, transparent: true })
  const camera = createCamera(size)
  const sky = createSky()
  const layer = new Container({ children: [sky, view.container] })
  const [opening, frame] = [new Graphics(), new Graphics()]
  const container = scenery.addChild(new Container({ children: [layer, opening, frame] }))
  let drawn: typeof camera.placement | undefined
  sky.position.set(RIM)
  sky.setSize(size)
  layer.pivot.set(RIM)

  function drawFrame({ x, y, width, height }: Rect) {
    const { colors, radius } = ui.theme
    // A band in the page's colour rounds the corners, at less cost than a mask.
    frame.clear().roundRect(x - 4, y - 4, width + 8, height + 8, 2 * radius + 4)
    frame.stroke({ color: colors.background, width: 8 })
    frame.roundRect(x + 0.5, y + 0.5, width - 1, height - 1, 2 * radius).stroke({ color: colors.border, width: 1 })
    opening.clear().rect(x, y, width, height).fill(0)
  }

  function fitInto(room: Rect) {
    camera.fitInto(room)
    if (camera.placement === drawn) return
    drawn = camera.placement
    layer.position.copyFrom(drawn.corner)
    layer.scale.set(drawn.scale)
    drawFrame(drawn.bounds)
    opening.visible = drawn.isMagnified
    layer.mask = drawn.isMagnified ? opening : null
  }

  /** The corner of a pixel, on the screen. */
  function pointOf({ x, y }: Vector): Vector {
    const { corner, scale } = camera.placement
    return { x: corner.x + (x - RIM) * scale, y: corner.y + (y - RIM) * scale }
  }

  return {
    /** For what is drawn over the field, in its pixels. */
    layer,
    painter: view.painter,
    createInset: view.createInset,
    placement: () => camera.placement,
    magnify: camera.magnify,
    fitInto,
    pointOf,

    contains({ x, y }: Vector) {
      const { bounds } = camera.placement
      return x >= bounds.x && y >= bounds.y && x < bounds.x + bounds.width && y < bounds.y + bounds.height
    },
    /** The field's pixel under a point of the screen. */
    pixelAt({ x, y }: Vector): Vector {
      const { corner, scale } = camera.placement
      return { x: RIM + Math.floor((x - corner.x) / scale), y: RIM + Math.floor((y - corner.y) / scale) }
    },

    draw: view.systems.draw,
    dispose() {
      view.dispose()
      sky.destroy({ texture: true, textureSource: true })
      container.destroy({ children: true })
    },
  }
}
