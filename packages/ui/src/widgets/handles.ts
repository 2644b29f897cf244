import { NOWHERE, type Rect } from '../geometry'
import type { Focus } from '../interaction/focus'
import { scrollIntoView } from '../layout/scroll'
import type { Kind } from './kind'
import type { Node } from './node'
import type { WidgetProps } from './props'
import { check, list } from './rules'
import type { Tree } from './tree'

interface Handle<Props> {
  /** Its entity. Removing the entity ends the widget. */
  readonly id: number
  /** Once this is false, changes do nothing. A handle never passes to the next owner of its id. */
  readonly alive: boolean
  readonly parent: Widget | undefined
  /** Where it is on the screen, up to date, and all zero while it is not shown. The same object until it changes. */
  readonly bounds: Rect
  readonly focused: boolean
  /** Changes several properties, or none if one is refused. `undefined` restores a default. */
  set(changes: Partial<Props>): void
  /** Gives it the keyboard, if it is shown and can take it. */
  focus(): void
  blur(): void
  /** Scrolls the lists around it until it shows. */
  scrollIntoView(): void
  /** Removes its entity, and those of its children. */
  destroy(): void
}

interface Children {
  readonly children: readonly Widget[]
  /** Puts widgets last in this one, taking them from wherever they were. */
  add(...children: readonly Widget[]): void
  /** Takes widgets out, and keeps them for later. One that is not here is left alone. */
  remove(...children: readonly Widget[]): void
}

/** A handle on a widget. Its properties can be read and assigned: `button.text = 'Play'`. */
export type Widget<Props extends WidgetProps = WidgetProps> = Props & Handle<Props>

/** A widget that holds others. */
export type Parent<Props extends WidgetProps> = Widget<Props> & Children

/** What a handle has besides its properties. */
interface Members {
  readonly readers: Record<string, (node: Node) => unknown>
  readonly methods: Record<string, (node: Node, ...rest: never[]) => void>
}

export type Handles = ReturnType<typeof createHandles>

/** Gives each node its one handle. Handles of a kind share a prototype, so a handle is an empty object. */
export function createHandles(tree: Tree, focus: Focus, layOut: () => void) {
  const handles = new WeakMap<Node, Widget>()
  const nodes = new WeakMap<object, Node>()
  const prototypes = new Map<object, object>()
  const extras = new Map<object, Members>()

  function nodeOf(handle: object) {
    const node = nodes.get(handle)
    if (!node) throw new TypeError('Expected a widget made by this ui.')
    return node
  }

  function handleOf(node: Node): Widget {
    const known = handles.get(node)
    if (known) return known
    // Sealed, so that assigning to a misspelt property is an error.
    const handle: Widget = Object.seal(Object.create(prototypeFor(node)))
    handles.set(node, handle)
    nodes.set(handle, node)
    return handle
  }

  const readers: Members['readers'] = {
    id: (node) => node.id,
    alive: tree.isAlive,
    parent: (node) => node.parent && handleOf(node.parent),
    children: (node) => node.children.map(handleOf),
    focused: (node) => focus.current() === node,
    bounds(node) {
      layOut()
      return tree.isShown(node) ? node.bounds : NOWHERE
    },
  }

  const methods: Members['methods'] = {
    set: tree.set,
    focus(node) {
      if (node.kind.isStop) layOut()
      focus.give(node, true)
    },
    scrollIntoView(node) {
      layOut()
      scrollIntoView(tree, node)
    },
    blur: (node) => focus.current() === node && focus.clear(),
    destroy: tree.destroy,
    add(node, ...children: object[]) {
      if (!node.kind.arrange) throw new TypeError(`A ${node.kind.name} cannot hold other widgets.`)
      tree.append(node, children.map(nodeOf).filter(tree.isAlive))
    },
    remove(node, ...children: object[]) {
      for (const child of children.map(nodeOf)) if (child.parent === node) tree.detach(child)
    },
  }

  function prototypeFor({ kind }: Node) {
    const known = prototypes.get(kind)
    if (known) return known
    const prototype = {}
    const define = (name: string, read: (node: Node) => unknown, set?: (this: Widget, value: unknown) => void) =>
      Object.defineProperty(prototype, name, {
        get(this: object) {
          return read(nodeOf(this))
        },
        set,
      })

    for (const [name, read] of Object.entries({ ...readers, ...extras.get(kind)?.readers })) define(name, read)
    for (const [name, method] of Object.entries({ ...methods, ...extras.get(kind)?.methods }))
      define(name, (node) => (...rest: never[]) => {
        if (tree.isAlive(node)) method(node, ...rest)
      })
    for (const name of Object.keys(kind.rules) as (keyof WidgetProps)[])
      define(
        name,
        (node) => {
          // Only the layout knows how far a list can scroll.
          if (kind.content) layOut()
          return node.props[name]
        },
        function (value) {
          this.set({ [name]: value })
        },
      )
    prototypes.set(kind, prototype)
    return prototype
  }

  function create<Props extends WidgetProps>(
    kind: Kind<Props>,
    props: Partial<Props> | undefined,
    children: readonly Widget[],
  ) {
    if (Array.isArray(props)) throw new TypeError(`A ${kind.name} takes its properties first: pass {} for none.`)
    check(`A ${kind.name}'s children`, children, list)
    const held = children.map(nodeOf).filter(tree.isAlive)
    const node = tree.create(kind, props)
    try {
      tree.append(node, held)
    } catch (error) {
      tree.destroy(node)
      throw error
    }
    return handleOf(node)
  }

  return {
    create,
    handleOf,
    /** Gives a kind's handles more members, before the first is made. */
    extend: (kind: object, members: Members) => void extras.set(kind, members),
  }
}
