import { CELL } from '../../../kernel/shared/limits'
import { aBoolean, aWholeNumber, expectValue } from '../../checks'
import type { Vector } from '../../field/vector'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import type { Piece } from './piece'

/** How `turnPiece` turns. A vertical flip is a `flip` with two `turns`. */
export interface Turn {
  /** Swaps left and right, before any turn. */
  flip?: boolean
  /** Quarter turns, counter-clockwise. */
  turns?: number
}

type Turner = (x: number, y: number) => Vector
type Numbers = Float32Array | undefined

const turnerOf =
  (flip: boolean, turns: number): Turner =>
  (givenX, y) => {
    // Subtracting from 0 never gives a negative zero.
    const x = flip ? 0 - givenX : givenX
    if (turns === 0) return { x, y }
    if (turns === 1) return { x: y, y: 0 - x }
    return turns === 2 ? { x: 0 - x, y: 0 - y } : { x: 0 - y, y: x }
  }

/** Turns the places of a box, and shifts them back to the origin. */
function moverOf(turn: Turner, width: number, height: number): Turner {
  const corner = turn(width - 1, height - 1)
  return (x, y) => {
    const turned = turn(x, y)
    return { x: turned.x - Math.min(corner.x, 0), y: turned.y - Math.min(corner.y, 0) }
  }
}

function turnPairs(xs: Numbers, ys: Numbers, turn: Turner) {
  for (let at = 0; xs && ys && at < xs.length; at++) ({ x: xs[at], y: ys[at] } = turn(xs[at], ys[at]))
}

/** A flipped and turned copy of a piece. The simulation lends the `onTurn` hooks of its elements. */
export function turnPiece(sim: Simulation, piece: Piece, { flip = false, turns = 0 }: Turn): Piece {
  expectValue('flip', flip, aBoolean)
  expectValue('turns', turns, aWholeNumber)
  const turn = turnerOf(flip, turns & 3)
  const movePixel = moverOf(turn, piece.columns * CELL, piece.rows * CELL)
  const moveCell = moverOf(turn, piece.columns, piece.rows)
  const [columns, rows] = turns & 1 ? [piece.rows, piece.columns] : [piece.columns, piece.rows]
  const { particles, cells, palette } = structuredClone(piece)

  turnPairs(particles.x, particles.y, movePixel)
  turnPairs(particles.vx, particles.vy, turn)
  for (const [number, identifier] of Object.entries(palette)) {
    if (!sim.elements.exists(identifier)) continue
    const { onTurn } = internalsOf(sim).state.tables.rules[sim.elements.typeOf(identifier)]
    for (let place = 0; onTurn && place < particles.type.length; place++)
      if (particles.type[place] === Number(number)) onTurn(particles, place, turn)
  }

  for (const grid of Object.values(cells) as Numbers[])
    grid?.slice().forEach((value, cell) => {
      const { x, y } = moveCell(cell % piece.columns, Math.floor(cell / piece.columns))
      grid[y * columns + x] = value
    })
  turnPairs(cells.fanX, cells.fanY, turn)
  turnPairs(cells.vx, cells.vy, turn)
  turnPairs(cells.forceX, cells.forceY, turn)

  const signs = piece.signs.map((sign) => ({ ...sign, ...movePixel(sign.x, sign.y) }))
  return { columns, rows, particles, palette, cells, signs }
}
