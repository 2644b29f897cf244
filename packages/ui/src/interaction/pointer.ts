import type { RawEvents } from '@siltkit/input'
import { contains, type Point } from '../geometry'
import type { Gesture } from '../widgets/kind'
import { layerOf, type Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import type { EffectsOf } from './effects'
import type { Focus } from './focus'
import { hitTest } from './hit-test'
import { beginSwipe, type Swipe, scrollByWheel } from './scrolling'

const LEFT = 1

/** From the first button down to the last one up, the pointer belongs to where it went down. */
interface Press {
  /** None for the scene. */
  readonly owner: Node | undefined
  readonly firstButton: number
  readonly buttons: Set<number>
  readonly swipe: Swipe | undefined
  /** Where the pointer was last seen, even if it has left since. */
  latest: Point
  /** The owner has been told that the press is over. */
  ended: boolean
}

/** Shares the pointer between the widgets and the scene. Each handler returns whether the widgets took the event. */
export function createPointer(tree: Tree, focus: Focus, effectsOf: EffectsOf) {
  let position: Point | undefined
  let hovered: Node | undefined
  let press: Press | undefined
  let revision = -1

  function tell(wanted: Gesture['phase']) {
    if (!press?.owner || press.ended) return
    const { owner } = press
    const phase = tree.isUsable(owner) ? wanted : 'cancel'
    const { x, y } = press.latest
    const inside = position !== undefined && contains(owner.bounds, position)
    press.ended = phase === 'up' || phase === 'cancel'
    const facts = { primary: press.firstButton === LEFT, inside, mayScroll: press.swipe?.verdict() === 'undecided' }
    const gesture = { phase, ...facts, x: x - owner.bounds.x, y: y - owner.bounds.y }
    owner.kind.pointer?.(owner, gesture, effectsOf(owner))
  }

  const isScrolling = () => press?.swipe?.verdict() === 'scrolls'

  function hoverAt(point: Point | undefined) {
    position = point
    const under = point && hitTest(tree.layers, point)
    const next = press && (press.owner !== under || isScrolling()) ? undefined : under
    if (next !== hovered) tree.setState(hovered, 'hovered', false)
    tree.setState(next, 'hovered', true)
    hovered = next
    revision = tree.revision
  }

  function moveFocus() {
    if (hovered && layerOf(hovered).opener) return
    focus.clear()
    if (hovered) focus.give(hovered, false)
  }

  function cancel() {
    tell('cancel')
    press = undefined
  }

  const isTaken = () => (press ? press.owner : hovered) !== undefined

  return {
    hovered: () => hovered,
    cancel,

    /** Follows widgets that came, went or moved under a still pointer. */
    refresh() {
      if (revision === tree.revision) return
      if (press?.owner && !tree.isUsable(press.owner)) tell('cancel')
      hoverAt(position)
    },

    down(event: RawEvents['mousedown']) {
      // An earlier listener hid this button's last release.
      if (press?.buttons.has(event.button)) cancel()
      hoverAt(event)
      if (!press) {
        const swipe = hovered && beginSwipe(tree, hovered, event)
        press = { owner: hovered, firstButton: event.button, buttons: new Set(), swipe, latest: event, ended: false }
        moveFocus()
        tell('down')
      }
      press.buttons.add(event.button)
      return isTaken()
    },

    move(event: Point) {
      hoverAt(event)
      if (press) press.latest = event
      press?.swipe?.move(event)
      tell(isScrolling() ? 'cancel' : 'move')
      return isTaken()
    },

    up(event: RawEvents['mouseup']) {
      if (event.reason === 'blur') cancel()
      if (!press?.buttons.delete(event.button)) return false
      const taken = isTaken()
      position = press.latest = event
      if (event.button === press.firstButton) tell('up')
      if (press.buttons.size === 0) press = undefined
      // The action may have moved widgets, so what is hovered waits for the next layout.
      revision = -1
      return taken
    },

    wheel(event: RawEvents['mousewheel']) {
      hoverAt(event)
      if (hovered && !event.ctrl) scrollByWheel(tree, hovered, event.steps)
      return isTaken()
    },

    leave() {
      hoverAt(undefined)
      tell('move')
      return false
    },
  }
}
