import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { LuaClass } from '../vm/classes'
import { type Component, INITIAL_STATE } from './component'
import type { Containers } from './containers'
import { defineClass, listenerOf, type Method, pairOf, property } from './define-class'
import { KINDS, type Kind, visible } from './kinds'
import type { Stage } from './stage'

const focus = property<Component>(
  (textbox) => textbox.widget?.focused ?? textbox.container?.focus === textbox,
  (textbox, args) => {
    const { container, widget } = textbox
    const wanted = args.boolean(2)
    if (!container) throw new Error('A textbox must be in a window to have the focus')
    if (widget) return wanted ? widget.focus() : widget.blur()
    if (wanted || container.focus === textbox) container.focus = wanted ? textbox : undefined
  },
)

/** Defines `Button` and the other widget classes. Returns the function that reads an argument of any of them. */
export function installWidgetClasses(host: Host, { ui }: Stage, { refresh }: Containers) {
  function methodsOf(name: string, kind: Kind) {
    function change(component: Component, changes: Partial<Component['rect']>) {
      component.rect = { ...component.rect, ...changes }
      refresh(component)
    }

    const methods: Record<string, Method<Component>> = {
      position: property(
        ({ rect }) => [rect.x, rect.y],
        (component, args) => {
          const [x, y] = pairOf(args)
          change(component, { x, y })
        },
      ),
      size: property(
        ({ rect }) => [rect.width, rect.height],
        (component, args) => {
          const [width, height] = pairOf(args)
          change(component, { width, height })
        },
      ),
      ...(kind === KINDS.Textbox && { focus }),
    }
    for (const [method, [field, read]] of Object.entries({ ...kind.accessors, visible }))
      methods[method] = property(
        ({ state }) => state[field],
        (component, args) => {
          Object.assign(component.state, { [field]: read(args, 2) })
          kind.settle?.(component)
          refresh(component)
        },
      )
    if (kind.listener)
      methods[kind.listener] = (component, args) => {
        const listener = listenerOf(args)
        component.listener = listener && host.callback(listener, `a ${name}'s ${kind.listener}`)
      }
    return methods
  }

  const classes = Object.entries(KINDS).map(([name, kind]) => {
    const luaClass: LuaClass<Component> = defineClass(host, name, {
      methods: methodsOf(name, kind),
      create(rect, args, next) {
        const state = { ...INITIAL_STATE, ...kind.initial(args, next) }
        const component: Component = {
          mod: host.running.mod,
          rect,
          state,
          props: (scale) => kind.props(state, scale),
          build: () =>
            kind.build(ui, (changes, ...rest) => {
              Object.assign(state, changes)
              component.listener?.(luaClass.wrap(component), ...rest)
            }),
        }
        kind.settle?.(component)
        return component
      },
    })
    return luaClass
  })

  return (args: Args, position: number): Component => {
    return classes.map(({ test }) => test(position)).find(Boolean) ?? args.refuse(position, 'Component')
  }
}
