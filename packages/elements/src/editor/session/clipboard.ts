import { CELL } from '../../../kernel/shared/limits'
import type { Vector } from '../../field/vector'
import type { Simulation } from '../../simulation/simulation'
import { pixelAt } from '../brush/create-brush'
import { type CopyOptions, copyPiece, cutPiece } from '../clipboard/copy-piece'
import type { Omission } from '../clipboard/omissions'
import { type PasteOptions, pastePiece } from '../clipboard/paste-piece'
import type { Piece } from '../clipboard/piece'
import { type Turn, turnPiece } from '../clipboard/turn-piece'
import type { History } from './history'

/** The piece that the player holds. A cut and a paste are each a step of the history. */
export interface Clipboard {
  readonly piece: Piece | undefined
  /** Takes a piece from elsewhere, such as a stamp. */
  hold(piece: Piece | undefined): void
  copy(options?: CopyOptions): void
  cut(options?: CopyOptions): void
  turn(turn: Turn): void
  /** The corner that centres the piece on a pixel, in steps of one cell so that its walls line up. */
  cornerFor(center: Vector): Vector
  /** Returns what had to be left out. With no piece it does nothing. */
  paste(options?: PasteOptions): Omission[]
}

export function createClipboard(sim: Simulation, history: History, onChange: () => void): Clipboard {
  let held: Piece | undefined

  function hold(piece: Piece | undefined) {
    held = piece
    onChange()
  }

  return {
    get piece() {
      return held
    },
    hold,
    copy: (options) => hold(copyPiece(sim, options)),
    cut: (options) => hold(history.record(() => cutPiece(sim, options))),
    turn: (turn) => hold(held && turnPiece(sim, held, turn)),
    cornerFor(center) {
      const { x, y } = pixelAt(center)
      const start = (middle: number, cells = 0) => CELL * Math.floor((middle + CELL / 2) / CELL - cells / 2)
      return { x: start(x, held?.columns), y: start(y, held?.rows) }
    },
    paste(options) {
      const piece = held
      return piece ? history.record(() => pastePiece(sim, piece, options)) : []
    },
  }
}
