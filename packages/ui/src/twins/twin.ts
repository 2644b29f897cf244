import type { Point } from '../geometry'
import { takesPointer } from '../interaction/hit-test'
import { isField, isSelectable } from '../text/editing'
import type { Semantics } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import type { TextLink } from './text-link'

/** An element that cannot be seen, but has a widget's role, name, state and bounds. */
export interface Twin {
  readonly element: HTMLElement
  semantics?: Semantics
  place?: string
  /** While its widget's text can be selected. */
  link?: TextLink
  /** Of a list: what marks the end of its content, and how far it was last scrolled. */
  end?: HTMLElement
  scrollTop?: number
}

const STYLE = 'position: absolute; margin: 0; outline: none'
const FIELD_STYLE = `all: initial; ${STYLE}; box-sizing: border-box; visibility: inherit; -webkit-user-select: text`

export function createTwin(document: Document, node: Node): Twin {
  const element = document.createElement(isField(node) ? 'input' : 'div')
  element.style.cssText = isField(node) ? FIELD_STYLE : STYLE
  if (!isField(node)) element.append('')
  return { element }
}

function cursorOf(node: Node) {
  if (!takesPointer(node)) return ''
  if (!isEnabled(node)) return 'default'
  if (isSelectable(node)) return 'text'
  return node.kind.focusable ? 'pointer' : 'default'
}

function describe(element: HTMLElement, node: Node, { text = '', attributes, inert, clips }: Semantics) {
  const { tooltip } = node.props
  const focusable = node.kind.focusable || isSelectable(node)
  const enabled = isEnabled(node)
  const wanted: Semantics['attributes'] = {
    'aria-description': tooltip === attributes?.['aria-label'] ? undefined : tooltip,
    tabindex: focusable ? (enabled ? '0' : '-1') : undefined,
    inert: inert ? '' : undefined,
    ...attributes,
  }
  for (const name of element.getAttributeNames())
    if (name !== 'style' && wanted[name] === undefined) element.removeAttribute(name)
  for (const [name, value] of Object.entries(wanted)) if (value !== undefined) element.setAttribute(name, String(value))
  if (element.firstChild && element.firstChild.nodeValue !== text) element.firstChild.nodeValue = text

  // Events on a twin bubble to the input's target, so the widgets still decide who gets them.
  // No stroke may begin on a twin, because it would be lost if the twin went.
  element.style.pointerEvents = takesPointer(node) ? 'auto' : 'none'
  element.style.cursor = cursorOf(node)
  element.style.overflow = clips ? 'hidden' : node.kind.arrange ? '' : 'clip'
}

/** Writes to the DOM only what has changed. `origin` is the corner of the widget's parent. */
export function updateTwin(twin: Twin, node: Node, origin: Point) {
  node.semantics ??= node.kind.describe(node)
  if (twin.semantics !== node.semantics) describe(twin.element, node, node.semantics)
  twin.semantics = node.semantics

  const { x, y, width, height } = node.bounds
  const place = [x - origin.x, y - origin.y, width, height]
  if (twin.place === place.join()) return
  twin.place = place.join()
  const { style } = twin.element
  ;[style.left, style.top, style.width, style.height] = place.map((length) => `${length}px`)
}
