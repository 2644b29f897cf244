import { type Simulation, Wall } from '../../index'
import { Type } from '../type'
import { BORDER, type Board, createBoard, HOLDS_CELL } from './board'
import { codeIn } from './built-in-rules'
import { gameOfLife } from './game-of-life'
import { aliveStateOf, birthsOf, survivalsOf } from './notation'

const THAWED_FROM = 8

const isFrozen = ({ walls }: Simulation, x: number, y: number) =>
  walls.get(x >> 2, y >> 2) === Wall.stasis && walls.chargeOf(x >> 2, y >> 2) < THAWED_FROM

const isAmong = (counts: number, count: number) => count <= 8 && ((counts >> count) & 1) !== 0

/** Puts the cells on the board, and ages the dying. Returns the numbers of neighbours that give birth by any rule. */
function survey(sim: Simulation, board: Board) {
  const { type, ctype, tmp2, x: xs, y: ys } = sim.fields
  const { width, height } = sim
  const { crowds } = board
  let births = 0
  let unseen = sim.count(Type.LIFE)
  for (let index = sim.indexAfter(-1); index !== undefined && unseen > 0; index = sim.indexAfter(index)) {
    const id = sim.idAt(index) ?? 0
    if (type[id] !== Type.LIFE) continue
    unseen--
    const x = (xs[id] + 0.5) | 0
    const y = (ys[id] + 0.5) | 0
    if (x < BORDER || y < BORDER || x >= width - BORDER || y >= height - BORDER) continue
    const code = codeIn(ctype[id])
    crowds[y * width + x] |= HOLDS_CELL
    board.isRowUsed[y] = 1
    if (tmp2[id] === aliveStateOf(code)) {
      board.addLive(id, x, y)
      births |= birthsOf(code)
    } else if (!isFrozen(sim, x, y)) tmp2[id]--
  }
  return births
}

function giveBirth(sim: Simulation, board: Board, x: number, y: number) {
  const { ctype, tmp, dcolour } = sim.fields
  const parent = sim.typeAt(x, y) === Type.NONE ? board.parentAt(x, y) : 0
  const cell = parent === 0 || isFrozen(sim, x, y) ? undefined : sim.create(x, y, Type.LIFE, 'normal', ctype[parent])
  if (cell === undefined) return
  // As in Powder Toy, the colours are those of whatever lies on top of the parent.
  const painted = sim.matterAt(sim.fields.x[parent], sim.fields.y[parent]) ?? parent
  dcolour[cell] = dcolour[painted]
  tmp[cell] = tmp[painted]
}

/** A live cell in the wrong crowd starts to die. Returns whether the cell is finished. */
function judge(sim: Simulation, id: number, crowd: number, x: number, y: number) {
  const { type, ctype, tmp2 } = sim.fields
  if (type[id] !== Type.LIFE) return false
  const code = codeIn(ctype[id])
  if (tmp2[id] === aliveStateOf(code) && !isAmong(survivalsOf(code), crowd) && !isFrozen(sim, x, y)) tmp2[id]--
  return tmp2[id] <= 0
}

/** Adds the row's finished cells to the doomed, of which it is told the number, and returns the new number. */
function decideRow(sim: Simulation, board: Board, y: number, births: number, doomedBefore: number) {
  const { crowds, doomed } = board
  const { width } = sim
  let count = doomedBefore
  for (let x = BORDER; x < width - BORDER; x++) {
    const crowd = crowds[y * width + x]
    if (crowd === 0) continue
    if (crowd & HOLDS_CELL) {
      const id = sim.matterAt(x, y) ?? 0
      if (judge(sim, id, crowd ^ HOLDS_CELL, x, y)) doomed[count++] = id
    } else if (isAmong(births, crowd)) giveBirth(sim, board, x, y)
  }
  return count
}

function runGeneration(sim: Simulation) {
  const board = sim.attachment('lifeBoard', () => createBoard(sim))
  board.clear()
  const births = survey(sim, board)
  let doomed = 0
  for (let y = BORDER; y < sim.height - BORDER; y++)
    if (board.isRowUsed[y]) doomed = decideRow(sim, board, y, births, doomed)
  for (let place = 0; place < doomed; place++) sim.kill(board.doomed[place])
}

const stoppedClock = () => ({ frames: 0 })

/** Counts a frame if there are any cells, and runs a generation when one is due. */
export function advanceLife(sim: Simulation) {
  if (sim.count(Type.LIFE) === 0) return
  const clock = sim.memory('lifeClock', stoppedClock)
  if (++clock.frames < gameOfLife(sim).framesPerGeneration) return
  clock.frames = 0
  runGeneration(sim)
}
