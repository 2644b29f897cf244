import { CELL } from '../../kernel/shared/limits'
import { cellOf, isLive, pixelOf } from '../field/shape'
import { Wall } from '../field/wall'
import type { State } from '../simulation/state'
import { DIMMING } from './finder'
import type { GlowGrid } from './glow-grid'
import type { Pixels } from './pixels'
import { paintRim } from './spread'
import { createWallLooks, dimWallLooks, type WallLook } from './wall-looks'

const WHITE = 0xffffff
const STREAM_STEPS = 1024
const STREAM_ALPHA = 64
/** The share of the air's velocity that a streamline moves in a step. */
const STREAM_PACE = 1 / 8

/** Returns the function that draws every wall, and lights the glow of those that are charged. */
export function createWallPainter({ shape, walls, air }: State, pixels: Pixels, glow: GlowGrid) {
  const { words, add } = pixels
  const { width, height, columns } = shape
  const { kind, charge } = walls
  const brightLooks = createWallLooks()
  const dimLooks = dimWallLooks(brightLooks, DIMMING)

  function paintTile(left: number, top: number, tile: Int32Array) {
    for (let y = top; y < Math.min(height, top + CELL); y++)
      for (let x = left; x < Math.min(width, left + CELL); x++) {
        const pixel = tile[(y - top) * CELL + x - left]
        if (pixel !== 0) words[y * width + x] = pixel
      }
  }

  function swellTile(left: number, top: number, tile: Int32Array, swelling: readonly number[]) {
    for (let at = 0; at < tile.length; at++)
      if (swelling.includes(tile[at])) paintRim(pixels, left + (at % CELL), top + (at >> 2), tile[at], 112, 64)
  }

  function paintStream(left: number, top: number) {
    let x = left + CELL / 2
    let y = top + CELL / 2
    for (let step = 0; step < STREAM_STEPS && isLive(shape, pixelOf(x), pixelOf(y)); step++) {
      const cell = cellOf(columns, pixelOf(x), pixelOf(y))
      const isApart = pixelOf(x) >> 2 !== left >> 2 && pixelOf(y) >> 2 !== top >> 2
      if (isApart && kind[cell] === Wall.streamline) return
      const isStill = air.vx[cell] === 0 && air.vy[cell] === 0
      add(pixelOf(x), pixelOf(y), WHITE, isStill ? 255 : STREAM_ALPHA)
      if (isStill) return
      x += air.vx[cell] * STREAM_PACE
      y += air.vy[cell] * STREAM_PACE
    }
  }

  function paintCell(cell: number, look: WallLook, asBlobs: boolean) {
    const left = (cell % columns) * CELL
    const top = Math.floor(cell / columns) * CELL
    const tile = charge[cell] > 0 ? look.charged : look.idle
    if (asBlobs) swellTile(left, top, tile, look.swelling)
    paintTile(left, top, tile)
    if (charge[cell] > 0 && look.glow !== 0) glow.fill(left, top, look.glow)
    if (kind[cell] === Wall.streamline) paintStream(left, top)
  }

  return (asBlobs: boolean, isDim: boolean) => {
    const looks = isDim ? dimLooks : brightLooks
    for (let cell = 0; cell < kind.length; cell++)
      if (kind[cell] !== Wall.none) paintCell(cell, looks[kind[cell]], asBlobs)
  }
}
