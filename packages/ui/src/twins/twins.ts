import { NOWHERE, type Point } from '../geometry'
import type { EffectsOf } from '../interaction/effects'
import type { Focus } from '../interaction/focus'
import { isSelectable } from '../text/editing'
import { layerOf, type Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { createBacklog } from './backlog'
import { onDefaultAction } from './default-actions'
import { linkField } from './field-link'
import { linkFocus } from './focus-link'
import { keepPageStill } from './keep-page-still'
import { pullScroll, pushScroll, scrollTopOf } from './scroll-link'
import { linkSelection } from './selection-link'
import type { TextParts } from './text-link'
import { createTwin, type Twin, updateTwin } from './twin'

const LAYER_STYLE = `position: absolute; inset: 0; overflow: clip; opacity: 0; pointer-events: none;
  user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent`

/** Keeps a twin in the host for each shown widget, nested and ordered as the widgets are. */
export function createTwins(
  host: HTMLElement,
  tree: Tree,
  focus: Focus,
  effectsOf: EffectsOf,
  text: Omit<TextParts, 'backlog'>,
) {
  const layer = host.appendChild(host.ownerDocument.createElement('div'))
  layer.style.cssText = LAYER_STYLE
  const twins = new Map<Node, Twin>()
  const nodes = new WeakMap<EventTarget, Node>()
  const listening = new AbortController()
  const backlog = createBacklog()
  let revision = -1

  const nodeAt = (target: EventTarget | null) => (target ? nodes.get(target) : undefined)
  const elementOf = (node: Node) => twins.get(node)?.element
  const link = linkFocus(host, { focus, backlog, nodeAt, elementOf }, listening.signal)

  function activate({ target, timeStamp }: MouseEvent) {
    const node = nodeAt(target)
    if (node) backlog.add(timeStamp, () => tree.isUsable(node) && node.kind.activate?.(node, effectsOf(node)))
  }
  onDefaultAction(host, activate, listening.signal)
  keepPageStill(host, nodeAt, listening.signal)

  function followScroll({ target }: Event) {
    const node = nodeAt(target)
    const twin = node && twins.get(node)
    if (node && twin) pullScroll(tree, twin, node)
  }
  layer.addEventListener('scroll', followScroll, { signal: listening.signal, capture: true })

  function twinOf(node: Node) {
    const twin = twins.get(node) ?? createTwin(host.ownerDocument, node)
    twins.set(node, twin)
    nodes.set(twin.element, node)
    return twin
  }

  function linkText(twin: Twin, node: Node) {
    if (!isSelectable(node)) {
      twin.link?.dispose()
      twin.link = undefined
    } else if (!twin.link) {
      const parts = { ...text, backlog }
      const { element } = twin
      twin.link = node.kind.text?.isField
        ? linkField(element as HTMLInputElement, node, parts)
        : linkSelection(element, node, parts)
    }
  }

  /** Their twins go inside, because a screen reader sees nothing outside a modal window. */
  const popupsOver = (root: Node) => tree.layers.filter(({ opener }) => opener && layerOf(opener) === root)

  function fill(parent: HTMLElement, children: readonly Node[], origin: Point, shown: ReadonlySet<Node>) {
    const isStale = (element: Element) => !shown.has(nodeAt(element) as Node)
    let next = parent.firstElementChild
    for (const node of children) {
      if (!shown.has(node)) continue
      const twin = twinOf(node)
      updateTwin(twin, node, origin)
      linkText(twin, node)
      // Moving an element drops its focus, so one that is in order stays where it is.
      while (next && isStale(next)) next = next.nextElementSibling
      const hasMoved = twin.element !== next
      if (hasMoved) parent.insertBefore(twin.element, next)
      else next = twin.element.nextElementSibling
      const corner = { x: node.bounds.x, y: node.bounds.y - scrollTopOf(node) }
      fill(twin.element, node.parent ? node.children : [...node.children, ...popupsOver(node)], corner, shown)
      pushScroll(twin, node, hasMoved)
    }
  }

  return {
    catchUp: backlog.runUpTo,
    hasFollowedTab: link.hasFollowedTab,

    sync() {
      // The browser is ahead of the widgets, and must not be pulled back.
      if (!backlog.isEmpty()) return
      link.follow()
      const edited = text.editor.follow()
      if (edited) twins.get(edited)?.link?.pull()
      if (revision === tree.revision) return
      const shown = new Set(tree.shown())
      link.mirror(() =>
        fill(
          layer,
          tree.layers.filter(({ opener }) => !opener),
          NOWHERE,
          shown,
        ),
      )
      // Only now, so that the focus has left a twin before it goes, and the game keeps the keyboard.
      for (const [node, twin] of twins) {
        if (shown.has(node)) {
          twin.link?.push()
          continue
        }
        twin.link?.dispose()
        twin.element.remove()
        twins.delete(node)
      }
      revision = tree.revision
    },

    dispose() {
      listening.abort()
      for (const twin of twins.values()) twin.link?.dispose()
      layer.remove()
    },
  }
}
