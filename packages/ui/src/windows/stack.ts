import type { Input } from '@siltkit/input'
import { clamp } from '../geometry'
import type { EffectsOf } from '../interaction/effects'
import type { Focus } from '../interaction/focus'
import type { WindowProps } from '../kinds/window'
import type { Effects } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { Tree } from '../widgets/tree'
import { backdrop } from './layers'

const DIM_OPACITY = 0.45
/** In milliseconds. */
const DIM_TIME = 180

export type WindowsInput = Pick<Input, 'block' | 'pointer' | 'modifiers'>

export interface StackParts {
  readonly tree: Tree
  readonly focus: Focus
  readonly screen: Node
  readonly effectsOf: EffectsOf
  now(): number
}

interface Entry {
  readonly window: Node
  readonly dimmer: Node<(typeof backdrop)['defaults']>
  readonly shownAt: number
  unblock(): void
}

export type Stack = ReturnType<typeof createStack>

/** The shown windows, from the bottom up. A callback runs only once a change is whole, so it may make another. */
export function createStack(input: WindowsInput, parts: StackParts) {
  const { tree, focus, screen, effectsOf, now } = parts
  const entries: Entry[] = []
  let changes = 0

  const top = () => entries.at(-1)?.window
  const notify = (window: Node | undefined, name: keyof WindowProps, ...rest: unknown[]) =>
    window && (effectsOf(window) as Effects<WindowProps>).notify(name, ...rest)

  function settle() {
    changes++
    const layers = [screen, ...entries.map(({ window }) => window)]
    for (const layer of layers) tree.setState(layer, 'covered', layer !== layers.at(-1))
  }

  function takeOut(window: Node) {
    const at = entries.findIndex((entry) => entry.window === window)
    if (at < 0) return undefined
    const [entry] = entries.splice(at, 1)
    tree.removeLayer(window)
    tree.destroy(entry.dimmer)
    return entry
  }

  function show(window: Node) {
    const under = top()
    if (window === under) return
    focus.remember(under ?? screen)
    const buried = takeOut(window)
    const dimmer = tree.create(backdrop, { background: 0x000000, opacity: 0 })
    tree.addLayer(dimmer)
    tree.addLayer(window)
    entries.push({ window, dimmer, shownAt: now(), unblock: buried?.unblock ?? input.block() })
    settle()
    focus.trapIn(window)
    if (buried) focus.restore(window)
    notify(under, 'covered')
    if (buried) uncover(window)
  }

  function uncover(window: Node | undefined) {
    if (window === top()) notify(window, 'uncovered')
    const { x, y, type: pointerType } = input.pointer
    const move = { type: 'mousemove', ...input.modifiers, x, y, dx: 0, dy: 0, pointerType, time: now() }
    if (window === top()) notify(window, 'mouseMove', move)
  }

  function close(window: Node) {
    const wasTop = window === top()
    const entry = takeOut(window)
    if (!entry) return
    const next = top()
    if (wasTop) {
      settle()
      focus.trapIn(next)
      focus.restore(next ?? screen)
    }
    entry.unblock()
    notify(window, 'closed')
    if (wasTop) uncover(next)
  }

  tree.onDestroy(close)

  return {
    top,
    show,
    close,
    notify,
    windows: () => entries.map(({ window }) => window),
    /** Rises whenever another window, or the screen, comes to the top. */
    changes: () => changes,
    dim() {
      for (const { dimmer, shownAt } of entries)
        if (dimmer.props.opacity < DIM_OPACITY)
          tree.set(dimmer, { opacity: DIM_OPACITY * clamp((now() - shownAt) / DIM_TIME, 0, 1) })
    },
    /** From the bottom up, so that none is uncovered. */
    dispose() {
      for (const { window } of [...entries]) close(window)
    },
  }
}
