import type { RawEvents } from '@siltkit/input'
import type { Point, Rect, Size } from '../geometry'
import type { Shape } from '../picture/shapes'
import type { Menu } from '../select/menu'
import type { TextSurface } from '../text/editing'
import type { MeasureText } from '../text/font'
import type { Theme } from '../theme/theme'
import type { Semantics } from '../twins/semantics'
import type { Node } from './node'
import type { WidgetProps } from './props'
import type { Rules } from './rules'

export interface Look {
  theme: Theme
  readonly measureText: MeasureText
}

export interface Widths {
  /** Any narrower and something sticks out. */
  readonly least: number
  /** With nothing wrapped or cut. */
  readonly natural: number
}

/** The look, and the sizes of other widgets with their own limits applied. */
export interface Ruler {
  readonly look: Look
  widthsOf(node: Node): Widths
  heightOf(node: Node, width: number): number
}

export type { Semantics }

/** One step of a press that began on the widget. The point is relative to the widget, and may be outside it. */
export interface Gesture extends Point {
  readonly phase: 'down' | 'move' | 'up' | 'cancel'
  /** Whether the press is of the left button, a finger or a pen's tip. */
  readonly primary: boolean
  readonly inside: boolean
  /** It is a finger in a list, and has not yet moved far enough to tell whether it scrolls. */
  readonly mayScroll: boolean
}

/** What a widget may do about the user's input. */
export interface Effects<Props> {
  set(changes: Partial<Props>): void
  setPressed(pressed: boolean): void
  setGrip(grip: number | undefined): void
  setMenu(menu: Menu | undefined): void
  /** Calls a user's callback with the widget's handle. What it throws is reported. */
  notify(name: keyof Props & string, ...rest: unknown[]): void
}

/** All that is particular to one kind of widget. Nothing outside `kinds/` knows one kind from another. */
export interface Kind<Props extends WidgetProps = WidgetProps> {
  readonly name: string
  readonly defaults: Props
  readonly rules: Rules<Props>
  /** Whether Tab stops at it. */
  readonly focusable?: boolean
  /** For a kind that Tab stops at only sometimes. */
  isStop?(node: Node<Props>): boolean
  /** Brings the properties into range, after each change. */
  settle?(props: Props): void
  widths(node: Node<Props>, ruler: Ruler): Widths
  height(node: Node<Props>, width: number, ruler: Ruler): number
  /** Places the children that are in the flow, relative to the widget. Only a kind with this can have children. */
  arrange?(node: Node<Props>, size: Size, ruler: Ruler): Map<Node, Rect>
  /** For a kind that scrolls, and so has `scrollTop`: the size that its children are laid out in. */
  content?(node: Node<Props>, size: Size, ruler: Ruler): Size
  /** The part of the widget, relative to it, outside which its children are neither drawn nor hit. */
  viewport?(node: Node<Props>): Rect
  /** Whether it must be painted again whenever the time, in milliseconds, has moved on. */
  isAnimated?(node: Node<Props>): boolean
  /** Where it goes on the screen. A kind with this is a layer of its own, and is never inside another widget. */
  placeOn?(node: Node<Props>, screen: Size, ruler: Ruler): Rect
  paint(node: Node<Props>, look: Look, time?: number): readonly Shape[]
  describe(node: Node<Props>): Semantics
  pointer?(node: Node<Props>, gesture: Gesture, effects: Effects<Props>): void
  /** The codes of the keys that it takes while it has the focus. They reach neither the scene nor the browser. */
  readonly keys?: readonly string[]
  /** One of its `keys` was pressed, or repeats. */
  key?(node: Node<Props>, event: RawEvents['keypress'], effects: Effects<Props>): void
  /** For a kind whose text can be selected or edited. */
  readonly text?: TextSurface<Props>
  /** A screen reader's default action. */
  activate?(node: Node<Props>, effects: Effects<Props>): void
}
