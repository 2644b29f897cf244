import type { Feature } from '@siltkit/core'
import type { World } from 'bitecs'
import { Container, type Renderer } from 'pixi.js'
import { sameRect } from '../geometry'
import type { Drawing } from '../picture/shapes'
import type { Ui } from '../types'
import { drawShape, type ShapeSprite } from './draw-shape'
import { createTextures } from './textures'

/** What `createUiView` needs. */
export interface UiViewOptions {
  ui: Ui
  /** The view follows its resolution, and draws everything again when its context is restored. */
  renderer: Renderer
}

/** The widgets as Pixi objects. */
export interface UiView extends Feature {
  /** Add it to the stage, in front of the scene. Its units are CSS pixels. */
  readonly container: Container
  readonly systems: { readonly draw: () => void }
}

interface Drawn {
  readonly group: Container<ShapeSprite>
  drawing?: Drawing
}

const looksAlike = (a: Drawing, b: Drawing) =>
  a.shapes === b.shapes && a.bounds === b.bounds && (a.clip && b.clip ? sameRect(a.clip, b.clip) : a.clip === b.clip)

/** Keeps a Pixi container up to date with a ui. Its `draw` system must run before the stage is rendered. */
export function createUiView(_world: World, { ui, renderer }: UiViewOptions): UiView {
  const container = new Container({ label: 'ui', eventMode: 'none', isRenderGroup: true })
  const devicePixels = container.addChild(new Container({ sortableChildren: true }))
  const textures = createTextures()
  const drawn = new Map<object, Drawn>()
  let picture: readonly Drawing[] | undefined
  let resolution = 0

  function keepOnly(keys: ReadonlySet<object>) {
    for (const [key, { group }] of drawn) {
      if (keys.has(key)) continue
      group.destroy({ children: true })
      drawn.delete(key)
    }
  }

  function clear() {
    keepOnly(new Set())
    textures.keepOnly(new Set())
    picture = undefined
  }

  function redraw(group: Drawn['group'], { bounds, shapes, clip }: Drawing) {
    shapes.forEach((shape, at) => {
      const old = group.children.at(at)
      const object = drawShape(shape, old, { origin: bounds, clip, resolution, textures })
      object.alpha = shape.alpha ?? 1
      if (object !== old) group.addChildAt(object, at)
    })
    for (const spare of group.children.slice(shapes.length)) spare.destroy()
  }

  function show(drawing: Drawing, depth: number) {
    const entry = drawn.get(drawing.key) ?? { group: devicePixels.addChild(new Container<ShapeSprite>()) }
    drawn.set(drawing.key, entry)
    if (!entry.drawing || !looksAlike(entry.drawing, drawing)) redraw(entry.group, drawing)
    entry.drawing = drawing
    entry.group.zIndex = depth
  }

  function draw() {
    if (container.destroyed) return
    if (resolution !== renderer.resolution) {
      clear()
      resolution = renderer.resolution
      devicePixels.scale.set(1 / resolution)
    }
    const latest = ui.picture()
    if (latest === picture) return
    picture = latest
    keepOnly(new Set(latest.map(({ key }) => key)))
    latest.forEach(show)
    textures.keepOnly(new Set([...drawn.values()].flatMap(({ group }) => group.children.map(({ texture }) => texture))))
  }

  // Pixi can take an old texture to be still bound in a restored context, so all are made anew.
  const restorer = { contextChange: clear }
  const { contextChange } = renderer.runners
  contextChange.add(restorer)

  return {
    container,
    components: {},
    systems: { draw },
    dispose() {
      if (container.destroyed) return
      // A renderer that was destroyed first has no listeners left.
      if (contextChange.items) contextChange.remove(restorer)
      clear()
      container.destroy({ children: true })
    },
  }
}
