import type { ErrorHandler } from '@siltkit/core'
import type { Handles } from '../widgets/handles'
import type { Effects } from '../widgets/kind'
import type { Node } from '../widgets/node'
import type { WidgetProps } from '../widgets/props'
import type { Tree } from '../widgets/tree'

export type EffectsOf = (node: Node) => Effects<WidgetProps>

export const createEffects =
  (tree: Tree, { handleOf }: Handles, onError: ErrorHandler): EffectsOf =>
  (node) => ({
    set: (changes) => tree.set(node, changes),
    setPressed: (pressed) => tree.setState(node, 'pressed', pressed),
    setGrip: (grip) => tree.setState(node, 'grip', grip),
    setMenu: (menu) => tree.setState(node, 'menu', menu),
    notify(name, ...rest) {
      const callback: unknown = node.props[name]
      const report = (error: unknown) => onError(error, `a ${node.kind.name}'s ${name}`)
      try {
        const result = typeof callback === 'function' && callback(handleOf(node), ...rest)
        if (result instanceof Promise) result.catch(report)
      } catch (error) {
        report(error)
      }
    },
  })
