import { logError } from '@siltkit/core'
import type { World } from 'bitecs'
import type { Size } from './geometry'
import { createEffects } from './interaction/effects'
import { createFocus } from './interaction/focus'
import { createInteraction } from './interaction/interaction'
import { createTooltips } from './interaction/tooltips'
import { createFactories } from './kinds'
import type { UiWindow } from './kinds/window'
import { createLayout } from './layout/layout'
import { scrollIntoView } from './layout/scroll'
import { createPicture } from './picture/picture'
import { createDropdown } from './select/dropdown'
import { createEditor } from './text/editor'
import { defaultMeasureText } from './text/font'
import { checkTheme } from './theme/check-theme'
import { darkTheme } from './theme/theme'
import { adoptHost } from './twins/host'
import { createTwins } from './twins/twins'
import type { Ui, UiOptions } from './types'
import { createHandles } from './widgets/handles'
import { lineageOf, type Node } from './widgets/node'
import { check, length } from './widgets/rules'
import { createTree } from './widgets/tree'
import { createWindows } from './windows/create-windows'
import { createDialogs } from './windows/dialogs'
import { screenKind } from './windows/layers'

function checkSize(size: Size) {
  check("The screen's width", size?.width, length)
  check("The screen's height", size.height, length)
  return { width: size.width, height: size.height }
}

/** Makes an empty screen, and the factories of the widgets that go on it. */
export function createUi(world: World, options: UiOptions): Ui {
  if (typeof options?.input?.listen !== 'function') throw new TypeError('A ui needs an input, from createInput.')
  const { input, element, now = () => performance.now(), onError = logError } = options
  if (element?.localName === 'canvas')
    throw new TypeError("A ui's element must hold the canvas, and cannot be the canvas itself.")
  const look = {
    theme: checkTheme(options.theme ?? darkTheme),
    measureText: options.measureText ?? defaultMeasureText(),
  }
  let size = checkSize(options.size ?? { width: 800, height: 600 })
  let disposed = false

  const tree = createTree(world)
  const layout = createLayout(tree, look)
  const layOut = () => layout.run(size)
  const focus = createFocus(tree, onFocusGiven)
  const handles = createHandles(tree, focus, layOut)
  const tooltips = createTooltips(tree, layout.ruler, now)
  const effectsOf = createEffects(tree, handles, onError)
  const editor = createEditor(input, { tree, focus, look, effectsOf, hasTwins: element !== undefined })
  const picture = createPicture(tree, look, now)
  const screen = tree.addLayer(tree.create(screenKind, size))
  const stack = createWindows(input, handles, element, { tree, focus, screen, effectsOf, now })
  const releaseHost = element && adoptHost(element, resize)
  const twins = element && createTwins(element, tree, focus, effectsOf, { input, editor, look })
  const interaction = createInteraction(input, {
    tree,
    focus,
    tooltips,
    effectsOf,
    editor,
    browser: twins,
    stack,
    dropdown: createDropdown({ tree, focus, screen, ruler: layout.ruler, effectsOf, layOut }),
    layOut,
  })

  function onFocusGiven(node: Node) {
    if (node.state.focusVisible && lineageOf(node).some(({ kind }) => kind.content)) {
      layOut()
      scrollIntoView(tree, node)
    }
    editor.follow()
  }

  function resize(to: Size) {
    size = checkSize(to)
    tree.set(screen, size)
    tree.remeasureLayers()
  }

  function step() {
    twins?.catchUp(Number.POSITIVE_INFINITY)
    stack.notify(stack.top(), 'tick')
  }

  function draw() {
    stack.notify(stack.top(), 'draw')
    if (disposed) return
    stack.dim()
    interaction.refresh()
    tooltips.update(interaction.attended(), size)
    layOut()
    twins?.sync()
  }

  const factories = createFactories((kind, props, children = []) => {
    if (disposed) throw new Error(`A ${kind.name} cannot be made, because its ui has been disposed.`)
    return handles.create(kind, props, children)
  })

  return {
    ...factories,
    ...createDialogs(factories),
    components: { Widget: tree.Widget, Bounds: tree.Bounds },
    systems: { input: step, draw },
    screen: handles.handleOf(screen) as Ui['screen'],
    get windows() {
      return stack.windows().map(handles.handleOf) as UiWindow[]
    },
    get theme() {
      return look.theme
    },
    set theme(theme) {
      look.theme = checkTheme(theme)
      tree.restyle()
    },
    get hovered() {
      const node = interaction.hovered()
      return node && handles.handleOf(node)
    },
    get focused() {
      const node = focus.current()
      return node && handles.handleOf(node)
    },
    resize,
    picture() {
      layOut()
      return picture()
    },
    dispose() {
      if (disposed) return
      disposed = true
      interaction.dispose()
      stack.dispose()
      editor.dispose()
      twins?.dispose()
      releaseHost?.()
      tree.dispose()
    },
  }
}
