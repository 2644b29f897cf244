import { clamp, type Size } from '../geometry'
import { box, type Shape } from '../picture/shapes'
import { mix } from '../theme/color'
import { DISABLED_ALPHA, glowOf } from '../theme/states'
import type { Look } from '../widgets/kind'
import { isEnabled, type Node } from '../widgets/node'
import type { SliderProps } from './slider'

const KNOB_SIZE = 16
const TRACK_HEIGHT = 4

export const knobSizeIn = ({ width, height }: Size) => clamp(Math.min(width, height), 0, KNOB_SIZE)

export function paintSlider(node: Node<SliderProps>, { theme: { colors } }: Look): Shape[] {
  const { props, bounds } = node
  const size = knobSizeIn(bounds)
  const x = Math.round(((bounds.width - size) * props.value) / Math.max(1, props.steps))
  const knob = { x, y: Math.round((bounds.height - size) / 2), width: size, height: size }
  const track = { x: 0, y: knob.y + (size - TRACK_HEIGHT) / 2, width: bounds.width, height: TRACK_HEIGHT }
  const enabled = isEnabled(node)
  const glow = glowOf(node)
  // A solid grey, because the track would show through a faded knob.
  const ink = enabled ? mix(colors.accent, colors.text, 2 * glow) : mix(colors.border, colors.muted, DISABLED_ALPHA)
  return [
    box(track, TRACK_HEIGHT / 2, colors.muted, { alpha: 0.35 * (enabled ? 1 : DISABLED_ALPHA) }),
    box({ ...track, width: x + size / 2 }, TRACK_HEIGHT / 2, ink),
    box(knob, size / 2, ink),
  ]
}
