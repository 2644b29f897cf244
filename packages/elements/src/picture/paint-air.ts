import { CELL } from '../../kernel/shared/limits'
import type { State } from '../simulation/state'
import { pack, scaled, toByte } from './color'
import type { Display } from './display'
import { DIMMING } from './finder'
import type { HeatScale } from './heat-scale'
import type { Pixels } from './pixels'

const AIR_HEAT_DIMMING = 0.7

const ramp = (value: number, full: number) => toByte((255 * value) / full)
const redOrBlue = (value: number) => pack(ramp(value, 8), 0, ramp(-value, 8))

/** Returns the function that fills each cell with the colour of its air. */
export function createAirPainter(
  { shape, air, settings }: State,
  display: Display,
  heat: HeatScale,
  { words }: Pixels,
) {
  const { width, height, columns, rows } = shape
  const { pressure, vx, vy, temperature } = air

  function combined(cell: number) {
    const across = Math.abs(vx[cell])
    const down = Math.abs(vy[cell])
    const wind = ramp(across, 24) + ramp(down, 20)
    return pack(
      toByte(wind + ramp(pressure[cell], 16)),
      toByte(ramp(across, 20) + ramp(down, 24)),
      toByte(wind + ramp(-pressure[cell], 16)),
    )
  }

  function curlOf(cell: number) {
    const column = cell % columns
    if (column < 2 || column >= columns - 2 || cell < 2 * columns || cell >= (rows - 2) * columns) return 0
    return (vy[cell + 1] - vy[cell - 1] - (vx[cell + columns] - vx[cell - columns])) / 2
  }

  const colorings = {
    pressure: (cell: number) => redOrBlue(pressure[cell]),
    velocity: (cell: number) => pack(ramp(Math.abs(vx[cell]), 8), ramp(pressure[cell], 8), ramp(Math.abs(vy[cell]), 8)),
    heat: (cell: number) => scaled(heat.colorOf(temperature[cell]), AIR_HEAT_DIMMING),
    combined,
    vorticity: (cell: number) => redOrBlue(4 * curlOf(cell)),
  }

  function paintRow(row: number, colorOf: (cell: number) => number) {
    const top = row * CELL
    const start = top * width
    const brightness = display.find ? 1 / DIMMING : 1
    for (let x = 0, color = 0; x < width; x++) {
      if (x % CELL === 0) color = scaled(colorOf(row * columns + x / CELL), brightness)
      words[start + x] = color
    }
    for (let y = top + 1; y < Math.min(height, top + CELL); y++) words.copyWithin(y * width, start, start + width)
  }

  return () => {
    if (display.air === 'none' || (display.air === 'heat' && !settings.ambientHeat)) return
    for (let row = 0; row < rows; row++) paintRow(row, colorings[display.air])
  }
}
