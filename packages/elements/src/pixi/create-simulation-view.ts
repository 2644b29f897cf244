import type { Feature } from '@siltkit/core'
import type { World } from 'bitecs'
import { BufferImageSource, Container, GlProgram, Mesh, MeshGeometry, Shader } from 'pixi.js'
import { CELL } from '../../kernel/shared/limits'
import { aNumberIn, expectValue } from '../checks'
import { type Bitmap, createPainter, type Painter, type PainterOptions, type Rect, type Simulation } from '../index'
import { createHalo } from './halo'
import { FRAGMENT, VERTEX } from './shaders'

/** What `createSimulationView` needs, and the options of its painter. */
export interface SimulationViewOptions extends PainterOptions {
  sim: Simulation
  /** Pixels to leave out along each edge. 4 hides the border, where no particle can be. 0 unless told. */
  crop?: number
}

/** A second showing of a part of the field, as for a magnifier. It costs no more painting. */
export interface ViewInset {
  /** Its units are the field's pixels, from the corner of the part. */
  readonly container: Container
  show(part: Rect): void
}

/** A simulation as one Pixi object, for a WebGL renderer. */
export interface SimulationView extends Feature {
  /** Add it to the stage, and scale it at will. Its units are the field's pixels, whatever the crop. */
  readonly container: Container
  /** Its `configure` changes the display. */
  readonly painter: Painter
  /** It ends with the view. */
  createInset(): ViewInset
  /** Paints and uploads the picture. It must run before the stage is rendered. */
  readonly systems: { readonly draw: () => void }
}

// Pixi keeps the bytes, so it can upload them again when a lost context comes back.
const textureOf = ({ width, height, data }: Bitmap) =>
  new BufferImageSource({
    resource: new Uint8Array(data.buffer),
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
    scaleMode: 'linear',
  })

const cornersOf = ({ x, y, width, height }: Rect) =>
  Float32Array.of(x, y, x + width, y, x + width, y + height, x, y + height)

const pair = (x: number, y: number) => ({ type: 'vec2<f32>', value: [x, y] })

/** Draws a simulation with crisp pixels and a smooth glow. */
export function createSimulationView(_world: World, options: SimulationViewOptions): SimulationView {
  const { sim, crop = 0, ...painterOptions } = options
  if (sim) expectValue("A view's crop", crop, aNumberIn(0, Math.min(sim.width, sim.height) / 2))
  const painter = createPainter(sim, painterOptions)
  const { picture, glow } = painter
  const halo = createHalo(glow)

  const textures = { uPicture: textureOf(picture), uGlow: textureOf(glow), uHalo: textureOf(halo) }
  const sources = Object.values(textures)
  const sizes = {
    uPictureSize: pair(picture.width, picture.height),
    uGlowSize: pair(glow.width, glow.height),
    uHaloSpan: pair(halo.width * halo.span * CELL, halo.height * halo.span * CELL),
  }
  const glProgram = GlProgram.from({ name: 'simulation', vertex: VERTEX, fragment: FRAGMENT })
  const shader = new Shader({ glProgram, resources: { ...textures, sizes } })
  const shown = { x: crop, y: crop, width: sim.width - 2 * crop, height: sim.height - 2 * crop }
  const parts: { geometry: MeshGeometry; container: Container }[] = []
  const { container } = addPart()
  let disposed = false

  function addPart() {
    const geometry = new MeshGeometry({ positions: cornersOf(shown) })
    const children = [new Mesh({ geometry, shader })]
    const part = { geometry, container: new Container({ label: 'simulation', eventMode: 'none', children }) }
    parts.push(part)
    return part
  }

  function createInset(): ViewInset {
    const { geometry, container } = addPart()
    return {
      container,
      show(part) {
        geometry.positions = cornersOf(part)
        container.pivot.set(part.x, part.y)
      },
    }
  }

  function draw() {
    if (disposed) return
    painter.paint()
    halo.update()
    for (const source of sources) source.update()
  }

  return {
    container,
    painter,
    createInset,
    components: {},
    systems: { draw },
    dispose() {
      if (disposed) return
      disposed = true
      painter.dispose()
      for (const part of parts) part.container.destroy({ children: true })
      for (const resource of [...parts.map((part) => part.geometry), shader, ...sources]) resource.destroy()
    },
  }
}
