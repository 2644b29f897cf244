import type { Cast } from '../characters/cast'
import type { Lookup } from '../characters/lookup'
import { INTEGER, POSITIVE, type Rule, shape, whole } from '../check'
import type { Stage } from '../maps/stage'
import { type Camera, Hero, type MapOptions, type Point } from '../types'

export interface SavedCamera {
  zoom: number
  focus: number | Point
}

const SIZE = shape({ width: POSITIVE, height: POSITIVE })
const FOCUS: Rule = (focus, what) =>
  (typeof focus === 'number' ? whole(0) : shape({ x: INTEGER, y: INTEGER }))(focus, what)
export const CAMERA = shape({ zoom: POSITIVE, focus: FOCUS })

/** Where the view starts on one axis, in pixels of the map. */
function edge(middle: number, seen: number, extent: number) {
  return seen >= extent ? (extent - seen) / 2 : Math.min(Math.max(middle - seen / 2, 0), extent - seen)
}

export type CameraRig = ReturnType<typeof createCamera>

/** Its position is worked out from its focus when asked for, so it is never a step behind. */
export function createCamera(stage: Stage, cast: Cast, lookup: Lookup, firstView: MapOptions['view']) {
  let view: MapOptions['view']
  let zoom = 1
  let focus: SavedCamera['focus'] = Hero

  const mapWidth = () => (stage.data ? stage.data.width * stage.data.tileWidth : 0)
  const mapHeight = () => (stage.data ? stage.data.height * stage.data.tileHeight : 0)

  function middle() {
    const { drawnX, drawnY } =
      typeof focus === 'number' ? (cast.find(focus) ?? cast.hero) : { drawnX: focus.x, drawnY: focus.y }
    const { tileWidth = 0, tileHeight = 0 } = stage.data ?? {}
    return { x: (drawnX + 0.5) * tileWidth, y: (drawnY + 0.5) * tileHeight }
  }

  const camera: Camera = {
    get x() {
      return view ? edge(middle().x, view.width / zoom, mapWidth()) : 0
    },
    get y() {
      return view ? edge(middle().y, view.height / zoom, mapHeight()) : 0
    },
    get width() {
      return view?.width ?? mapWidth() * zoom
    },
    get height() {
      return view?.height ?? mapHeight() * zoom
    },
    get zoom() {
      return zoom
    },
    set zoom(value) {
      POSITIVE(value, 'the zoom')
      zoom = value
    },
    resize(width, height) {
      SIZE({ width, height }, 'view')
      view = { width, height }
    },
    follow(place) {
      if (place === Hero) focus = Hero
      else focus = typeof place === 'object' ? lookup.tileOf(place) : lookup.need(place).id
    },
    toMap: (x, y) => ({ x: x / zoom + camera.x, y: y / zoom + camera.y }),
    toView: (x, y) => ({ x: (x - camera.x) * zoom, y: (y - camera.y) * zoom }),
  }
  if (firstView) camera.resize(firstView.width, firstView.height)

  return {
    camera,
    save: (): SavedCamera => ({ zoom, focus }),
    load(saved: SavedCamera) {
      zoom = saved.zoom
      focus = saved.focus
    },
  }
}
