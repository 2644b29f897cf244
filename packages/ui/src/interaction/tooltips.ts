import { clamp, type Rect, type Size } from '../geometry'
import { label } from '../kinds/label'
import { tooltip } from '../kinds/tooltip'
import type { Theme } from '../theme/theme'
import type { Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'

const MARGIN = 6
const MAX_WIDTH = 280

/** For this long after one tooltip goes, the next shows at once. In milliseconds. */
const WARM_TIME = 300

/** Below the widget if there is room, and else above. Always on the screen. */
function placeBeside(owner: Rect, { width, height }: Size, screen: Size) {
  const below = owner.y + owner.height + MARGIN
  const y = below + height + MARGIN <= screen.height ? below : owner.y - MARGIN - height
  return {
    x: clamp(owner.x + (owner.width - width) / 2, MARGIN, screen.width - MARGIN - width),
    y: clamp(y, 0, screen.height - height),
    width,
  }
}

export type Tooltips = ReturnType<typeof createTooltips>

/** Shows one tooltip at a time, as a layer of its own. It goes by the clock, so the frame rate does not matter. */
export function createTooltips(tree: Tree, ruler: Ruler, now: () => number) {
  let owner: Node | undefined
  let dueAt = 0
  let warmUntil = Number.NEGATIVE_INFINITY
  let shown: { bubble: Node; text: string; beside: Rect; screen: Size; theme: Theme } | undefined

  function hide() {
    if (shown) tree.destroy(shown.bubble)
    shown = undefined
  }

  function show(text: string, beside: Rect, screen: Size) {
    const { theme } = ruler.look
    if (shown?.text === text && shown.beside === beside && shown.screen === screen && shown.theme === theme) return
    hide()
    const maxWidth = clamp(screen.width - 2 * MARGIN, 0, MAX_WIDTH)
    const bubble = tree.addLayer(tree.create(tooltip, { maxWidth, radius: theme.radius }))
    tree.append(bubble, [tree.create(label, { text, wrap: true, color: 'surface' })])
    const width = ruler.widthsOf(bubble).natural
    tree.set(bubble, placeBeside(beside, { width, height: ruler.heightOf(bubble, width) }, screen))
    shown = { bubble, text, beside, screen, theme }
  }

  return {
    /** Follows the widget that has the user's attention. */
    update(candidate: Node | undefined, screen: Size) {
      if (candidate !== owner) {
        if (shown) warmUntil = now() + WARM_TIME
        hide()
        owner = candidate
        dueAt = now() + (now() < warmUntil ? 0 : ruler.look.theme.tooltipDelay)
      }
      if (owner?.props.tooltip && now() >= dueAt) show(owner.props.tooltip, owner.bounds, screen)
      else hide()
    },
    /** Hides it until attention has been elsewhere. */
    dismiss(from = owner) {
      hide()
      owner = from
      dueAt = Number.POSITIVE_INFINITY
      warmUntil = Number.NEGATIVE_INFINITY
    },
  }
}
