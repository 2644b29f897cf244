import { CELL } from '../../kernel/shared/limits'
import type { Display } from './display'
import type { Pixels } from './pixels'

const GREY = 0x646464
const ALPHA = 80

export function paintGrid({ width, height, blend }: Pixels, { grid, gridStyle }: Display) {
  const side = grid * CELL
  for (let y = 0; y < height; y++) {
    if (gridStyle === 'lines') for (let x = 0; x < width; x += y % side === 0 ? 1 : side) blend(x, y, GREY, ALPHA)
    else for (let x = 0; x < width; x++) if (((x / side) ^ (y / side)) & 1) blend(x, y, GREY, ALPHA)
  }
}
