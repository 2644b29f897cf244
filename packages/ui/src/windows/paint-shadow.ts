import { inset, moved } from '../geometry'
import type { ContainerProps } from '../kinds/container'
import { box } from '../picture/shapes'
import type { Look } from '../widgets/kind'
import type { Node } from '../widgets/node'

const SPREADS = [1, 2, 4, 6, 9, 12]

/** Under a container that floats over the screen. */
export function paintShadow({ props, bounds }: Node<ContainerProps>, { theme }: Look) {
  const { radius = 2 * theme.radius, opacity } = props
  return SPREADS.map((spread) =>
    box(moved(inset(bounds, -spread), { x: 0, y: spread / 2 }), radius + spread, 0, { alpha: 0.03 * opacity }),
  )
}
