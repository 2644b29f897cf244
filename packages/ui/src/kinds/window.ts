import type { RawEvents } from '@siltkit/input'
import { clamp, moved } from '../geometry'
import { placeAbsolute } from '../layout/placement'
import type { Shape } from '../picture/shapes'
import { ellipsize, LINE_BREAK } from '../text/fit-text'
import { fontOf, lineHeightOf } from '../text/font'
import type { Theme } from '../theme/theme'
import type { Parent } from '../widgets/handles'
import type { Kind, Look } from '../widgets/kind'
import type { Node } from '../widgets/node'
import { callback, rule, text } from '../widgets/rules'
import { paintShadow } from '../windows/paint-shadow'
import { shapes } from '../windows/shapes-rule'
import { column } from './column'
import type { ContainerProps } from './container'

type Listener<Type extends keyof RawEvents> = (window: UiWindow, event: RawEvents[Type]) => void

/** A window's properties. Only the top window hears input, after its widgets, and positions are the screen's. */
export interface WindowProps extends ContainerProps {
  /** Heads the window, and names it unless it has a `name`. */
  title: string
  /** What a screen reader says after the name. */
  description?: string
  /** Drawn over the background and under the widgets, from the window's corner. */
  shapes?: readonly Shape[]
  /** Escape was pressed, or a button outside the window. A window never closes by itself. */
  tryExit?: Listener<'keypress' | 'mousedown'>
  /** Enter was pressed, and operated no widget. A textbox lets it through. */
  tryOkay?: Listener<'keypress'>
  /** Another window has come over this one. */
  covered?: (window: UiWindow) => void
  /** It is on top again. A `mouseMove` follows. */
  uncovered?: (window: UiWindow) => void
  /** It has left the screen, for whatever reason. */
  closed?: (window: UiWindow) => void
  /** The page is closing, or the input is disposed, while it is on top. */
  exit?: (window: UiWindow) => void
  /** Called in each step while it is on top. */
  tick?: (window: UiWindow) => void
  /** Called before each frame is drawn while it is on top: the time to set `shapes`. */
  draw?: (window: UiWindow) => void
  mouseDown?: Listener<'mousedown'>
  mouseUp?: Listener<'mouseup'>
  mouseMove?: Listener<'mousemove'>
  mouseWheel?: Listener<'mousewheel'>
  keyPress?: Listener<'keypress'>
  keyRelease?: Listener<'keyrelease'>
}

/** A handle on a modal window. */
export interface UiWindow extends Parent<WindowProps> {
  /** Whether it is in `ui.windows`, even under another. */
  readonly isShown: boolean
  /** Puts it on top of the other windows. */
  show(): void
  /** Takes it off the screen, and no other. It keeps its widgets, and can be shown again. */
  close(): void
}

const TITLE_MARGIN = 16

const titleFont = (theme: Theme) => fontOf(theme, { fontSize: theme.fontSize + 2, bold: true })

/** The padding under it parts the title from the widgets. */
const titleHeight = ({ title }: WindowProps, { theme }: Look) => (title ? lineHeightOf(titleFont(theme)) + 12 : 0)

function paintTitle({ props, bounds }: Node<WindowProps>, look: Look): Shape[] {
  const font = titleFont(look.theme)
  const fits = (line: string) => look.measureText(line, font) <= bounds.width - 2 * TITLE_MARGIN
  const text = ellipsize(props.title.replace(LINE_BREAK, ' '), fits)
  const y = TITLE_MARGIN + lineHeightOf(font) / 2
  return text ? [{ type: 'text', text, font, x: TITLE_MARGIN, y, color: look.theme.colors.text }] : []
}

export const window: Kind<WindowProps> = {
  name: 'window',
  defaults: {
    ...column.defaults,
    title: '',
    passThrough: false,
    background: 'surface',
    border: 'border',
    padding: 16,
    gap: 10,
  },
  rules: {
    ...column.rules,
    visible: rule('true (close the window to hide it)', (value) => value === true),
    title: text,
    description: text,
    shapes,
    tryExit: callback,
    tryOkay: callback,
    covered: callback,
    uncovered: callback,
    closed: callback,
    exit: callback,
    tick: callback,
    draw: callback,
    mouseDown: callback,
    mouseUp: callback,
    mouseMove: callback,
    mouseWheel: callback,
    keyPress: callback,
    keyRelease: callback,
  },

  widths(node, ruler) {
    const { least, natural } = column.widths(node, ruler)
    const title = ruler.look.measureText(node.props.title, titleFont(ruler.look.theme))
    return { least, natural: Math.max(natural, Math.ceil(title) + 2 * TITLE_MARGIN) }
  },
  height: (node, width, ruler) => column.height(node, width, ruler) + titleHeight(node.props, ruler.look),

  arrange(node, { width, height }, ruler) {
    const y = titleHeight(node.props, ruler.look)
    const rects = column.arrange?.(node, { width, height: clamp(height - y) }, ruler) ?? []
    return new Map([...rects].map(([child, rect]) => [child, moved(rect, { x: 0, y })]))
  },

  /** No larger than the screen, and centred unless told. */
  placeOn(node, screen, ruler) {
    const { x, y, right, bottom } = node.props
    const width = Math.min(placeAbsolute(node, screen, ruler).width, screen.width)
    const height = Math.min(ruler.heightOf(node, width), screen.height)
    const startOf = (start: typeof x, end: number | undefined, spare: number) =>
      typeof start === 'number' ? start : start || end === undefined ? Math.trunc(spare / 2) : spare - end
    return { x: startOf(x, right, screen.width - width), y: startOf(y, bottom, screen.height - height), width, height }
  },

  paint: (node, look) => [
    ...paintShadow(node, look),
    ...column.paint(node, look),
    ...paintTitle(node, look),
    ...(node.props.shapes ?? []),
  ],

  describe: ({ props, state }) => ({
    inert: state.covered,
    attributes: {
      role: 'dialog',
      'aria-modal': !state.covered,
      'aria-label': props.name || props.title || 'Window',
      'aria-description': props.description,
      tabindex: -1,
    },
  }),
}
