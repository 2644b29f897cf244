import type { Host } from '../host/host'
import type { Component, Container } from './component'
import { toPage } from './placement'
import type { Stage } from './stage'

/** Each has an entity and a twin in the page, which Lua's memory limit does not count. */
const MOST_SHOWN = 5000

export type Containers = ReturnType<typeof createContainers>

/** Keeps a widget of the ui for each component that is in a shown container. */
export function createContainers({ drive }: Host, { ui, placement }: Stage) {
  const shown = new Set<Component>()
  const screen: Container = { components: new Set(), parent: ui.screen }

  function expectRoomFor(count: number) {
    if (shown.size + count > MOST_SHOWN) throw new RangeError(`No more than ${MOST_SHOWN} widgets can be shown`)
  }

  function refresh(component: Component) {
    const { widget, rect, container, state } = component
    if (!widget) return
    const place = placement()
    const corner = container?.rect ? { x: 0, y: 0, scale: place.scale } : place
    widget.set({ ...toPage(rect, corner), visible: state.visible, ...component.props(place.scale) })
  }

  function show(component: Component) {
    const { container, mod } = component
    if (!container?.parent) return
    if (!mod.isLoaded) return remove(container, component)
    const widget = component.build()
    const unload = () => remove(container, component)
    component.widget = widget
    component.hide = () => {
      component.widget = component.hide = undefined
      mod.undoings.delete(unload)
      shown.delete(component)
      widget.destroy()
    }
    mod.undoings.add(unload)
    shown.add(component)
    refresh(component)
    container.parent.add(widget)
  }

  function add(container: Container, component: Component) {
    if (component.container) return
    if (container.parent) expectRoomFor(1)
    component.container = container
    container.components.add(component)
    show(component)
  }

  function remove(container: Container, component: Component) {
    if (!container.components.delete(component)) return
    if (container.focus === component) container.focus = undefined
    component.hide?.()
    component.container = undefined
  }

  const movers = [() => shown.forEach(refresh)]
  let last = { ...placement() }

  function follow() {
    const { x, y, scale } = placement()
    if (x === last.x && y === last.y && scale === last.scale) return
    last = { x, y, scale }
    for (const move of movers) move()
  }

  drive({ systems: { input: follow, draw: follow } })

  return {
    screen,
    add,
    remove,
    show,
    refresh,
    expectRoomFor,
    /** `move` is called when the application has moved or resized the field. */
    onMove: (move: () => void) => void movers.push(move),
  }
}
