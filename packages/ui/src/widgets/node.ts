import { moved, NOWHERE, type Rect } from '../geometry'
import type { Shape } from '../picture/shapes'
import type { Menu } from '../select/menu'
import type { Editing } from '../text/editing'
import type { Kind, Semantics, Widths } from './kind'
import type { WidgetProps } from './props'

export interface State {
  hovered: boolean
  pressed: boolean
  /** It has the focus, and got it from the keyboard or from code. */
  focusVisible: boolean
  /** It is the screen or a window, and another window is over it. */
  covered?: boolean
  /** How far its content can scroll, as last laid out. */
  scrollRange?: number
  /** How far down its scroll bar's thumb the pointer holds it. */
  grip?: number
  /** The caret and the selection, while its text has the focus. */
  editing?: Editing
  /** It is a select whose options are showing. It then takes every key. */
  menu?: Menu
}

/** A widget as the systems see it. Users get a handle instead. */
export interface Node<Props extends WidgetProps = WidgetProps> {
  readonly id: number
  readonly generation: number
  readonly kind: Kind<Props>
  readonly props: Props
  readonly state: State
  readonly children: Node[]
  parent?: Node
  /** For a layer that pops up: the widget that it belongs to, which keeps the focus. */
  opener?: Node
  /** On the screen. It is replaced, and never changed. */
  bounds: Rect

  // What has been worked out, until a change clears it.
  arranged: boolean
  widths?: Widths
  /** At the last two widths, because a list tries its children with and without its bar. */
  height?: readonly { readonly atWidth: number; readonly value: number }[]
  shapes?: readonly Shape[]
  semantics?: Semantics
}

export const createNode = <Props extends WidgetProps>(
  id: number,
  generation: number,
  kind: Kind<Props>,
): Node<Props> => ({
  id,
  generation,
  kind,
  props: { ...kind.defaults },
  state: { hovered: false, pressed: false, focusVisible: false },
  children: [],
  bounds: NOWHERE,
  arranged: false,
})

/** The node and then its ancestors. */
export function lineageOf(node: Node) {
  const lineage = []
  for (let next: Node | undefined = node; next; next = next.parent) lineage.push(next)
  return lineage
}

export const layerOf = (node: Node): Node => (node.parent ? layerOf(node.parent) : node)

/** The visible nodes from this one down, in the order of drawing and of Tab. */
export function shownNodes(node: Node, found: Node[] = []) {
  if (!node.props.visible) return found
  found.push(node)
  for (const child of node.children) shownNodes(child, found)
  return found
}

/** Where on the screen its children can show, if it clips them. */
export const viewportOf = (node: Node) => node.kind.viewport && moved(node.kind.viewport(node), node.bounds)

/** A disabled container disables all that is in it. */
export const isEnabled = (node: Node): boolean => node.props.enabled && (!node.parent || isEnabled(node.parent))
