import { createSimulation, PixelMode } from '@siltkit/elements'
import { createSimulationView } from '@siltkit/elements/pixi'
import { createWorld } from 'bitecs'
import { Container, WebGLRenderer } from 'pixi.js'

const FLAME = { mode: PixelMode.fireAdd, fireRed: 120, fireGreen: 60, fireAlpha: 255 }
const elements = [
  { identifier: 'CHALK', color: 0xffffff },
  { identifier: 'FLAME', graphics: (_sim, _id, look) => Object.assign(look, FLAME) },
]

window.setUp = async ({ zoom, resolution = 1, webGL = 2, ...options }) => {
  const world = createWorld()
  const sim = createSimulation(world, { elements, width: 96, height: 96 })
  const renderer = new WebGLRenderer()
  const size = { width: 96 * zoom, height: 96 * zoom, resolution }
  await renderer.init({ ...size, background: 0x0000ff, preferWebGLVersion: webGL })
  const view = createSimulationView(world, { sim, ...options })
  const stage = new Container({ children: [view.container] })
  view.container.scale.set(zoom)

  /** Draws a frame, and returns one channel of the line of screen pixels through the middle of a row of the field. */
  function scan(row, channel) {
    view.systems.draw()
    renderer.render(stage)
    const { width, height } = renderer.canvas
    const context = new OffscreenCanvas(width, height).getContext('2d')
    context.drawImage(renderer.canvas, 0, 0)
    const { data } = context.getImageData(0, Math.floor((row + 0.5) * zoom * resolution), width, 1)
    return [...data].filter((_, at) => at % 4 === channel)
  }

  async function loseAndRestore() {
    const extension = renderer.gl.getExtension('WEBGL_lose_context')
    const next = (type) =>
      new Promise((done) => renderer.canvas.addEventListener(type, () => setTimeout(done), { once: true }))
    extension.loseContext()
    await next('webglcontextlost')
    view.systems.draw()
    extension.restoreContext()
    await next('webglcontextrestored')
  }

  Object.assign(window, { sim, view, scan, loseAndRestore })
}
