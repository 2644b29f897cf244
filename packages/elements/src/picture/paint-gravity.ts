import { CELL } from '../../kernel/shared/limits'
import { findShieldedCells } from '../air/pull/shielding'
import { cellOf } from '../field/shape'
import type { State } from '../simulation/state'
import { blend, fromHex, OPAQUE } from './color'
import type { Pixels } from './pixels'

const WHITE = 0xffffff
const FAINTEST_PULL = 0.001
const DOTS = 4
const ZONE_STRIPE = fromHex(0xffc800)
const ZONE_GROUND = fromHex(0x202020)
const ZONE_ALPHA = 120

/** The ways to show Newtonian gravity. */
export function createGravityPainter({ shape, walls, newtonian: { forceX, forceY } }: State, { words, add }: Pixels) {
  const { width, height, columns } = shape
  const shielded = new Uint8Array(forceX.length)
  let straight: Int32Array | undefined

  function markCell(cell: number) {
    const strength = Math.abs(forceX[cell]) + Math.abs(forceY[cell])
    for (let dot = 1; dot <= DOTS; dot++) {
      const x = (cell % columns) * CELL - (dot * forceX[cell]) / 2
      const y = Math.floor(cell / columns) * CELL - (dot * forceY[cell]) / 2
      add(Math.round(x), Math.round(y), WHITE, (20 * strength) & 255)
    }
  }

  /** Where a pixel's light comes from, or -1 off the picture. */
  function sourceOf(x: number, y: number, cell: number, bend: number) {
    const fromX = Math.round(x - bend * forceX[cell])
    const fromY = Math.round(y - bend * forceY[cell])
    return fromX >= 0 && fromY >= 0 && fromX < width && fromY < height ? fromY * width + fromX : -1
  }

  function bendRow(y: number, source: Int32Array) {
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const cell = cellOf(columns, x, y)
      if (Math.abs(forceX[cell]) < 0.5 && Math.abs(forceY[cell]) < 0.5) continue
      const red = sourceOf(x, y, cell, 0.75)
      const green = sourceOf(x, y, cell, 0.875)
      const blue = sourceOf(x, y, cell, 1)
      if ((red | green | blue) < 0) words[at] &= OPAQUE
      else words[at] = (source[red] & 0xff) | (source[green] & (0xff00 | OPAQUE)) | (source[blue] & 0xff0000)
    }
  }

  return {
    markField() {
      for (let cell = 0; cell < forceX.length; cell++)
        if (Math.abs(forceX[cell]) > FAINTEST_PULL || Math.abs(forceY[cell]) > FAINTEST_PULL) markCell(cell)
    },

    markZones() {
      findShieldedCells(shape, walls.kind, shielded)
      for (let y = 0; y < height; y++)
        for (let x = 0, at = y * width; x < width; x++, at++)
          if (!shielded[cellOf(columns, x, y)])
            words[at] = blend(x % CELL === y % CELL ? ZONE_STRIPE : ZONE_GROUND, words[at], ZONE_ALPHA)
    },

    /** Blue is bent most and red least, as in a lens. */
    bendPicture() {
      straight ??= new Int32Array(words.length)
      straight.set(words)
      for (let y = 0; y < height; y++) bendRow(y, straight)
    },
  }
}
