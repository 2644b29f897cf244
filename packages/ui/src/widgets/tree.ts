import { generationsOf } from '@siltkit/core'
import { addComponents, addEntity, observe, onRemove, removeEntity, type World } from 'bitecs'
import { NOWHERE, type Rect, sameRect, sameSize } from '../geometry'
import type { Kind } from './kind'
import { createNode, isEnabled, layerOf, lineageOf, type Node, type State, shownNodes } from './node'
import type { WidgetProps } from './props'
import { check, record } from './rules'

export type Tree = ReturnType<typeof createTree>

/** Pairs each change with its value, or with the default for `undefined`. One bad change refuses them all. */
function resolve<Props extends WidgetProps>({ name: kind, rules, defaults }: Kind<Props>, changes: Partial<Props>) {
  check(`A ${kind}'s properties`, changes, record)
  return (Object.keys(changes) as (keyof Props & string)[]).map((name) => {
    if (!Object.hasOwn(rules, name))
      throw new TypeError(`A ${kind} has no "${name}". It has ${Object.keys(rules).join(', ')}.`)
    const value = changes[name]
    if (value !== undefined) check(`A ${kind}'s ${name}`, value, rules[name])
    return [name, value ?? defaults[name]] as const
  })
}

/** Owns the widgets' entities and their nesting. Every change goes through it, so that it knows what is stale. */
export function createTree(world: World) {
  const Widget = {}
  const Bounds = { x: [] as number[], y: [] as number[], width: [] as number[], height: [] as number[] }
  const generations = generationsOf(world)
  const nodes = new Map<number, Node>()
  const layers: Node[] = []
  const destroyListeners: ((node: Node) => void)[] = []
  let revision = 0

  const isAlive = (node: Node) => nodes.get(node.id) === node && generations.isCurrent(node.id, node.generation)
  const isShown = (node: Node) =>
    lineageOf(node).every((each) => each.props.visible && (each.parent || layers.includes(each)))

  function repaint(node: Node) {
    node.shapes = node.semantics = undefined
    revision++
  }

  function remeasure(node: Node) {
    for (const stale of lineageOf(node)) {
      stale.arranged = false
      stale.widths = stale.height = stale.semantics = undefined
    }
    revision++
  }

  function repaintAll(node: Node) {
    repaint(node)
    node.children.forEach(repaintAll)
  }

  function place(node: Node, bounds: Rect) {
    if (!sameSize(node.bounds, bounds)) repaint(node)
    if (!sameRect(node.bounds, bounds)) node.bounds = bounds
    Bounds.x[node.id] = bounds.x
    Bounds.y[node.id] = bounds.y
    Bounds.width[node.id] = bounds.width
    Bounds.height[node.id] = bounds.height
  }

  function detach(node: Node) {
    const { parent } = node
    if (!parent) return
    remeasure(parent)
    parent.children.splice(parent.children.lastIndexOf(node), 1)
    node.parent = undefined
  }

  function destroy(node: Node) {
    if (isAlive(node)) removeEntity(world, node.id)
  }

  function removeLayer(node: Node) {
    if (layers.includes(node)) layers.splice(layers.indexOf(node), 1)
    revision++
  }

  const stopObserving = observe(world, onRemove(Widget), (id: number) => {
    const node = nodes.get(id)
    if (!node) return
    nodes.delete(id)
    detach(node)
    removeLayer(node)
    node.children.toReversed().forEach(destroy)
    for (const listener of destroyListeners) listener(node)
  })

  return {
    Widget,
    Bounds,
    /** The roots that are on the screen, back to front. */
    layers: layers as readonly Node[],
    /** Rises with every change that could show. */
    get revision() {
      return revision
    },
    isAlive,
    isShown,
    isUsable: (node: Node) => isShown(node) && isEnabled(node) && !layerOf(node).state.covered,
    shown: () => layers.flatMap((layer) => shownNodes(layer)),
    /** For a change that no widget's look shows. */
    touch: () => void revision++,
    place,
    detach,
    destroy,
    removeLayer,
    onDestroy: (listener: (node: Node) => void) => void destroyListeners.push(listener),
    /** After the screen's size has changed. */
    remeasureLayers: () => layers.forEach(remeasure),

    create<Props extends WidgetProps>(kind: Kind<Props>, props: Partial<Props> = {}) {
      const values = resolve(kind, props)
      const id = addEntity(world)
      addComponents(world, id, Widget, Bounds)
      const node = createNode(id, generations.of(id), kind)
      for (const [name, value] of values) node.props[name] = value
      kind.settle?.(node.props)
      nodes.set(id, node)
      place(node, NOWHERE)
      return node
    },

    addLayer(node: Node) {
      layers.push(node)
      remeasure(node)
      return node
    },

    set<Props extends WidgetProps>(node: Node<Props>, changes: Partial<Props>) {
      for (const [name, value] of resolve(node.kind, changes)) {
        if (node.props[name] === value) continue
        node.props[name] = value
        remeasure(node)
        if (name === 'enabled') repaintAll(node)
        else repaint(node)
      }
      node.kind.settle?.(node.props)
    },

    setState<Name extends keyof State>(node: Node | undefined, name: Name, value: State[Name]) {
      if (!node || node.state[name] === value) return
      node.state[name] = value
      repaint(node)
    },

    append(parent: Node, children: readonly Node[]) {
      const lineage = lineageOf(parent)
      if (children.some((child) => lineage.includes(child) || layers.includes(child)))
        throw new Error('A widget cannot be put inside itself, and the screen cannot be put inside a widget.')
      if (children.some(({ kind }) => kind.placeOn))
        throw new Error('A window cannot be put inside a widget: call its show().')
      for (const child of children) {
        detach(child)
        child.parent = parent
        parent.children.push(child)
        repaintAll(child)
      }
      remeasure(parent)
    },

    /** After a change of theme. */
    restyle() {
      for (const node of nodes.values()) {
        remeasure(node)
        repaint(node)
      }
    },

    dispose() {
      for (const node of [...nodes.values()]) destroy(node)
      stopObserving()
    },
  }
}
