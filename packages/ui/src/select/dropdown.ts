import { clamp, type Rect, type Size } from '../geometry'
import type { EffectsOf } from '../interaction/effects'
import type { Focus } from '../interaction/focus'
import { choose, type SelectProps, select } from '../kinds/select'
import { scrollIntoView } from '../layout/scroll'
import type { Effects, Ruler } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { menuIdOf, PAGE_ROWS } from './menu'
import { listbox, option, shield } from './parts'

const MARGIN = 4
const ENOUGH_ROOM = 180

interface Parts {
  readonly tree: Tree
  readonly focus: Focus
  readonly screen: Node
  readonly ruler: Ruler
  readonly effectsOf: EffectsOf
  layOut(): void
}

/** Below the select, unless much of it would be cut off and there is more room above. Always on the screen. */
function placeBeside(owner: Rect, wanted: Size, screen: Size): Rect {
  const above = owner.y - 2 * MARGIN
  const below = screen.height - owner.y - owner.height - 2 * MARGIN
  const drops = below >= Math.min(wanted.height, ENOUGH_ROOM, above)
  const width = clamp(Math.max(wanted.width, owner.width), 0, screen.width)
  const height = clamp(Math.min(wanted.height, drops ? below : above), 0, screen.height)
  const y = drops ? owner.y + owner.height + MARGIN : owner.y - MARGIN - height
  return { x: clamp(owner.x, 0, screen.width - width), y: clamp(y, 0, screen.height - height), width, height }
}

const isOpen = (node: Node | undefined): node is Node<SelectProps> =>
  node?.kind.name === select.name && node.state.menu !== undefined

export type Dropdown = ReturnType<typeof createDropdown>

/** Shows the options of the select that is open, as layers of their own. */
export function createDropdown({ tree, focus, screen, ruler, effectsOf, layOut }: Parts) {
  let shown: ReturnType<typeof show> | undefined

  /** All that the layers are made from. */
  const causesOf = (owner: Node<SelectProps>) => [
    owner.props.options,
    owner.props.value,
    owner.bounds,
    screen.bounds,
    ruler.look.theme,
  ]

  function show(owner: Node<SelectProps>) {
    const { options, value } = owner.props
    const { controlHeight, radius } = ruler.look.theme
    const effects = effectsOf(owner) as Effects<SelectProps>
    const name = String(select.describe(owner).attributes?.['aria-label'])
    // A row that is cut off shows that there are more.
    const maxHeight = options.length > PAGE_ROWS ? (PAGE_ROWS + 0.75) * controlHeight : undefined
    const list = tree.create(listbox, { name, twinId: menuIdOf(owner, 'all'), maxHeight, radius: radius + 2 })
    const rows = options.map((text, at) =>
      tree.create(option, {
        text,
        twinId: menuIdOf(owner, at),
        chosen: at === value,
        action: () => choose(owner, at, effects),
      }),
    )
    tree.append(list, rows)
    const width = ruler.widthsOf(list).natural
    tree.set(list, placeBeside(owner.bounds, { width, height: ruler.heightOf(list, width) }, screen.bounds))
    const layers: Node[] = [tree.create(shield, { action: () => effects.setMenu(undefined) }), list]
    for (const layer of layers) tree.addLayer(layer).opener = owner
    return { owner, layers, rows, causes: causesOf(owner), active: -1 }
  }

  function hide() {
    shown?.layers.forEach(tree.destroy)
    shown = undefined
  }

  function highlight(active: number) {
    if (!shown) return
    if (shown.active >= 0) tree.set(shown.rows[shown.active], { active: false })
    tree.set(shown.rows[active], { active: true })
    shown.active = active
    if (shown.owner.state.menu?.active !== active) tree.setState(shown.owner, 'menu', { active })
  }

  return {
    isOpen: () => isOpen(focus.current()),

    /** Follows the focused select. It needs the layout up to date, and leaves it so. */
    follow() {
      const owner = focus.current()
      if (owner && isOpen(owner) && owner.props.options.length === 0) tree.setState(owner, 'menu', undefined)
      if (!isOpen(owner)) return hide()
      if (shown && (shown.owner !== owner || causesOf(owner).some((cause, at) => cause !== shown?.causes[at]))) hide()
      shown ??= show(owner)
      const active = clamp(owner.state.menu?.active ?? 0, 0, shown.rows.length - 1)
      if (active === shown.active) return
      highlight(active)
      layOut()
      scrollIntoView(tree, shown.rows[active])
      layOut()
    },

    /** The pointer has moved onto this widget. */
    point(node: Node | undefined) {
      const at = (shown?.rows as Node[] | undefined)?.indexOf(node as Node) ?? -1
      if (at >= 0 && at !== shown?.active) highlight(at)
    },
  }
}
