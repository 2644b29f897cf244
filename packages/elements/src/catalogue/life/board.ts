import type { Simulation } from '../../index'
import { codeIn } from './built-in-rules'
import { birthsOf } from './notation'

/** The board is the field without its border, and wraps round. */
export const BORDER = 4

/** Set in `crowds` where a cell is, live or dying. The rest is the number of live neighbours. */
export const HOLDS_CELL = 1 << 15

const MOST_NEIGHBOURS = 8

export type Board = ReturnType<typeof createBoard>

/** Where the cells are at the start of a generation. Live ones are numbered from 1, in the order of their turns. */
export function createBoard(sim: Simulation) {
  const { width, height } = sim
  const crowds = new Uint16Array(width * height)
  /** By pixel, the last live cell there. By number: the cell before it in its pixel, and its id. */
  const topmost = new Int32Array(width * height)
  const beneath = new Int32Array(sim.maxParticles + 1)
  const ids = new Int32Array(sim.maxParticles + 1)
  const around = new Int32Array(MOST_NEIGHBOURS)
  /** The rows in which `crowds` or `topmost` may be other than 0. */
  const isRowUsed = new Uint8Array(height)
  let liveCells = 0
  let found = 0

  const leftOf = (x: number) => (x === BORDER ? width - BORDER : x) - 1
  const rightOf = (x: number) => (x === width - BORDER - 1 ? BORDER : x + 1)
  const rowAbove = (y: number) => ((y === BORDER ? height - BORDER : y) - 1) * width
  const rowBelow = (y: number) => (y === height - BORDER - 1 ? BORDER : y + 1) * width

  function addLive(id: number, x: number, y: number) {
    const left = leftOf(x)
    const right = rightOf(x)
    const above = rowAbove(y)
    const below = rowBelow(y)
    const row = y * width
    isRowUsed[above / width] = isRowUsed[below / width] = 1
    crowds[above + left]++
    crowds[above + x]++
    crowds[above + right]++
    crowds[row + left]++
    crowds[row + right]++
    crowds[below + left]++
    crowds[below + x]++
    crowds[below + right]++
    ids[++liveCells] = id
    beneath[liveCells] = topmost[row + x]
    topmost[row + x] = liveCells
  }

  function gather(at: number) {
    for (let cell = topmost[at]; cell !== 0; cell = beneath[cell]) around[found++] = cell
  }

  function gatherRow(row: number, x: number) {
    gather(row + leftOf(x))
    gather(row + x)
    gather(row + rightOf(x))
  }

  /** The first of the gathered cells that have this rule, if those are at least half of them. Otherwise 0. */
  function firstOfMajority(ctype: Int32Array, rule: number) {
    let first = liveCells
    let kin = 0
    for (let place = 0; place < found; place++) {
      if (ctype[ids[around[place]]] !== rule) continue
      kin++
      first = Math.min(first, around[place])
    }
    return 2 * kin >= found ? ids[first] : 0
  }

  /** The id of the cell that gives birth in a pixel with none, or 0. Of two rules that could, the lower does. */
  function parentAt(x: number, y: number) {
    const { ctype } = sim.fields
    found = 0
    gatherRow(rowAbove(y), x)
    gatherRow(y * width, x)
    gatherRow(rowBelow(y), x)
    let parent = 0
    for (let place = 0; place < found; place++) {
      const rule = ctype[ids[around[place]]]
      const couldWin = (parent === 0 || rule < ctype[parent]) && (birthsOf(codeIn(rule)) >> found) & 1
      if (couldWin) parent = firstOfMajority(ctype, rule) || parent
    }
    return parent
  }

  function clear() {
    for (let y = 0; y < height; y++) {
      if (!isRowUsed[y]) continue
      crowds.fill(0, y * width, (y + 1) * width)
      topmost.fill(0, y * width, (y + 1) * width)
    }
    isRowUsed.fill(0)
    liveCells = 0
  }

  return { crowds, isRowUsed, addLive, parentAt, clear, doomed: new Int32Array(width * height) }
}
