import type { Scene } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import { type GameMap, Hero } from '@siltkit/map'
import type { Control } from '../../app/controls'
import type { Story } from './story'
import { STEERING, slideRoundCorner, walkNear } from './walking'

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
  let stopSteering: (() => void) | undefined

  // A dialog holds only the hero. Fires burn on behind it.
  scene.listen('update', () => {
    if (story.dialog) {
      stopSteering?.()
      stopSteering = errand = undefined
      map.stop(Hero)
    } else {
      stopSteering ??= map.steer(STEERING)
      slideRoundCorner(map, input.vector('left', 'right', 'up', 'down', { deadZone: 0.5 }))
    }
  })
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
