import { BORDER } from '../../../kernel/shared/limits'
import { clamp } from '../../limits'
import type { Simulation } from '../../simulation/simulation'
import { flood, isWithin } from '../brush/figures'
import { shownColors } from '../field/shown-colors'
import type { Tool } from './tool'

/** The four sums change red, green and blue by a hundredth of the colour at each dose. */
export type DecorationMode = 'set' | 'clear' | 'add' | 'subtract' | 'multiply' | 'divide' | 'smudge'

/** The curves that a smudge can average in. */
export const COLOR_SPACES = ['srgb', 'linear', 'gamma22', 'gamma18'] as const

/** What a decoration tool paints with. It is read at each dose. */
export interface Paint {
  /** 0xAARRGGBB. */
  readonly color: number
  /** The curve that a smudge averages in. sRGB unless told. */
  readonly colorSpace?: (typeof COLOR_SPACES)[number]
}

const RED_GREEN_BLUE = [16, 8, 0]
const ALPHA = 24
/** A fill spreads over colours whose channels differ by less than this in all. */
const TOLERANCE = 15

const channel = (color: number, shift: number) => ((color >>> shift) & 255) / 255
const packed = (value: number, shift: number) => clamp(Math.round(255 * value), 0, 255) << shift

const BLENDS = {
  add: (value: number, dose: number) => value + dose,
  subtract: (value: number, dose: number) => value - dose,
  multiply: (value: number, dose: number) => value * (1 + dose),
  divide: (value: number, dose: number) => value / (1 + dose),
}

const power = (gamma: number) => ({
  toLight: (value: number) => value ** gamma,
  fromLight: (light: number) => light ** (1 / gamma),
})
const CURVES = {
  srgb: {
    toLight: (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4),
    fromLight: (light: number) => (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055),
  },
  linear: power(1),
  gamma22: power(2.2),
  gamma18: power(1.8),
}

function smudged(sim: Simulation, x: number, y: number, old: number, { colorSpace = 'srgb' }: Paint) {
  const colors: number[] = []
  for (let dy = -2; dy <= 2; dy++)
    for (let dx = -2; dx <= 2; dx++) {
      const id = Math.abs(dx) + Math.abs(dy) > 2 ? sim.matterAt(x + dx, y + dy) : undefined
      if (id !== undefined && sim.fields.dcolour[id] !== 0) colors.push(sim.fields.dcolour[id])
    }
  if (colors.length === 0 || !isWithin(sim, x, y, BORDER)) return old
  const { toLight, fromLight } = CURVES[colorSpace]
  const mean = (shift: number) =>
    fromLight(colors.reduce((sum, color) => sum + toLight(channel(color, shift)), 0) / colors.length)
  const alpha = packed(mean(ALPHA) - (old === 0 ? 3 / 255 : 0), ALPHA)
  return RED_GREEN_BLUE.reduce((color, shift) => color | packed(mean(shift), shift), alpha)
}

function blended(old: number, color: number, blend: (value: number, dose: number) => number) {
  const dose = (shift: number) => 0.01 * channel(color, shift) * channel(color, ALPHA)
  return RED_GREEN_BLUE.reduce(
    (sum, shift) => sum | packed(blend(channel(old, shift), dose(shift)), shift),
    old & (255 << ALPHA),
  )
}

const distance = (a: number, b: number) =>
  RED_GREEN_BLUE.reduce((sum, shift) => sum + Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)), 0)

/** Changes the `dcolour` of particles. A fill sets or clears it over the area that is shown in one colour. */
export function decorationTool(mode: DecorationMode, paint: Paint): Tool {
  const plain = () => (mode === 'clear' ? 0 : paint.color)

  function next(sim: Simulation, x: number, y: number, old: number) {
    if (mode === 'set' || mode === 'clear') return plain()
    return mode === 'smudge' ? smudged(sim, x, y, old, paint) : blended(old, paint.color, BLENDS[mode])
  }

  return {
    accumulates: mode !== 'set' && mode !== 'clear',
    apply(sim, x, y) {
      const id = sim.at(x, y)
      if (id !== undefined) sim.set(id, 'dcolour', next(sim, x, y, sim.fields.dcolour[id]) >>> 0)
    },
    fill(sim, at) {
      const colorAt = shownColors(sim)
      const start = colorAt(at.x, at.y)
      const isAlike = (x: number, y: number) => distance(colorAt(x, y), start) < TOLERANCE
      flood(sim, at, isAlike, (x, y) => sim.set(sim.at(x, y) ?? 0, 'dcolour', plain() >>> 0))
    },
  }
}
