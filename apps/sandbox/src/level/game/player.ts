import type { Scene } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import { type GameMap, Hero, type Point } from '@siltkit/map'
import type { Control } from '../../app/controls'
import { TILE } from './area'
import type { Story } from './story'

const STEERING = { left: 'left', right: 'right', up: 'up', down: 'down' } as const

/** Walks as near to a pixel as the hero can get, so that a finger need not hit the floor. */
function walkNear(map: GameMap, pixel: Point) {
  const { width = 0, height = 0 } = map.data ?? {}
  // The floor below a point is a likelier aim than the one above its ceiling.
  const gap = ({ x, y }: Point) => Math.hypot(x + 0.5 - pixel.x / TILE, 2 * (y - pixel.y / TILE))
  const nearest = Array.from({ length: width * height }, (_, at) => ({ x: at % width, y: Math.floor(at / width) }))
    .filter(({ x, y }) => map.isWalkable(x, y))
    .sort((a, b) => gap(a) - gap(b))
    .find((tile) => map.pathLength(Hero, tile) !== undefined)
  if (nearest) map.walkTo(Hero, nearest)
}

/** Lets keys, a gamepad or a pointer play. It stores the trigger `use`, which any of them can make true for a prop. */
export function createPlayer(parts: { scene: Scene; input: Input<Control>; map: GameMap; story: Story }) {
  const { scene, input, map, story } = parts
  const isInReach = (id: number) => map.y(id) === map.y(Hero) && Math.abs(map.x(id) - map.x(Hero)) <= 1
  const props = map.ofClass('prop')
  const usable = map.events.live((id) => props.has(id) && map.timesLeft(id, 'use') !== 0)
  const hinted = map.events((id) => map.character(id).properties.hint !== undefined)
  let hovered: number | undefined
  /** The prop that the hero is to use as soon as it is in reach. */
  let errand: number | undefined

  map.steer(STEERING)
  for (const control of Object.values(STEERING)) input.onControl(scene, control, () => (errand = undefined))
  input.onControl(scene, 'use', () => {
    if (story.dialog) story.close()
    else errand = usable.first(isInReach)
  })
  input.onUp(scene, 'MouseLeft', ({ x, y, forced }) => {
    if (forced || story.dialog) return
    errand = undefined
    walkNear(map, map.camera.toMap(x, y))
  })
  map.bind(props, 'click', (id) => (errand = id))
  map.bind(hinted, 'hover', (id) => (hovered = id))
  scene.listen('update', () => (hovered = undefined))

  map.storeAction('use', (id) => {
    if (id !== errand || !isInReach(id)) return false
    errand = undefined
    map.stop(Hero)
    return true
  })

  return {
    /** Whether a click would use a prop. */
    isPointingAtProp: () => hovered !== undefined && usable.has(hovered),
    /** The event whose hint to show: the one under the pointer, or else the prop in reach. */
    focus() {
      if (story.dialog) return undefined
      const isWorthAHint = hovered !== undefined && (usable.has(hovered) || !props.has(hovered))
      return isWorthAHint ? hovered : usable.first(isInReach)
    },
  }
}
