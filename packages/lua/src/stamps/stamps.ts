import { copyPiece, type Omission, pastePiece, turnPiece } from '@siltkit/elements/editor'
import { describeOmission, readPiece, SaveError, writePiece } from '@siltkit/saves'
import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import type { Args } from '../vm/args'
import { createShelf, pathOf } from './shelf'

const MISSING = 'does not exist'
const isUnknownElement = ({ what, why }: Omission) => why === 'unknown' && what !== 'data'

/** The functions of the `simulation` table that save and load. */
export function installStamps({ sim, vm, folder, options, define }: Host) {
  const shelf = createShelf(folder)
  const isFile = (path: string) => folder.kindOf(path) === 'file'

  function nameAt(index: number) {
    const name = shelf.names()[index]
    if (name === undefined) throw new RangeError(`Invalid stamp ID: ${index}`)
    return name
  }

  /** A name of digits alone is still a name, so an index is tried last. */
  function find(args: Args, pathsFor: (text: string) => string[]) {
    const path = args.has(1) ? pathsFor(args.string(1)).find(isFile) : undefined
    return path ?? (args.isNumber(1) ? pathOf(nameAt(args.integer(1))) : undefined)
  }

  function saveStamp(args: Args) {
    const [x, y] = [args.integer(1, 0), args.integer(2, 0)]
    const area = { x, y, width: args.integer(3, sim.width - 1) + 1, height: args.integer(4, sim.height - 1) + 1 }
    vm.checkTime()
    const piece = copyPiece(sim, { area, air: args.integer(5, 1) !== 0 })
    return shelf.add(writePiece(piece, { settings: sim.settings, paused: sim.paused }).bytes)
  }

  function loadStamp(args: Args) {
    const place = { x: args.integer(2, 0), y: args.integer(3, 0), air: args.integer(6, 1) !== 0 }
    const turn = { flip: args.flag(4), turns: args.integer(5, 0) }
    const path = find(args, (text) => [pathOf(text), text])
    if (path === undefined) return [null, MISSING]
    vm.checkTime()
    try {
      const { piece, leftOut } = readPiece(sim, folder.read(path))
      pastePiece(sim, turn.flip || turn.turns !== 0 ? turnPiece(sim, piece, turn) : piece, place)
      const unknown = leftOut.filter(isUnknownElement).map(describeOmission)
      return unknown.length > 0 ? [1, null, unknown] : 1
    } catch (error) {
      if (error instanceof SaveError) return [null, error.message]
      throw error
    }
  }

  function deleteStamp(args: Args) {
    const path = find(args, (text) => (shelf.names().includes(text) ? [pathOf(text)] : []))
    return path === undefined ? -1 : folder.remove(path)
  }

  define('sim', {
    saveStamp,
    loadStamp,
    deleteStamp,
    listStamps: () => [shelf.names()],
    reloadSave() {
      vm.checkTime()
      options.reloadSave?.()
    },
    ...unavailable('sim', ['loadSave'], 'there are no online saves'),
    // The field never comes from an online save, and for any other Powder Toy returns nothing too.
    getSaveID: () => undefined,
  })
}
