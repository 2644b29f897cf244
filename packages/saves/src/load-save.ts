import type { Simulation } from '@siltkit/elements'
import { createOmissions, pastePiece } from '@siltkit/elements/editor'
import { formatOf } from './peek-save'
import type { PieceFile, SaveReport } from './piece-file'
import { readPiece } from './read-piece'
import { readSilt, restoreSilt, type SiltFile } from './silt/read-silt'
import { pieceOfSilt } from './silt/silt-piece'

function place(sim: Simulation, { piece, settings, ...report }: PieceFile): SaveReport {
  // The first clear refuses inside a step, before a setting has changed. The second fills in the file's ambient air.
  sim.clear()
  sim.configure(settings)
  sim.clear()
  const omissions = createOmissions()
  for (const { what, why, name, count } of [...report.leftOut, ...pastePiece(sim, piece)])
    omissions.add(what, why, name, count)
  return { ...report, leftOut: omissions.list() }
}

function resume(sim: Simulation, file: SiltFile): SaveReport {
  const { about, snapshot } = file
  try {
    if (snapshot.width === sim.width && snapshot.height === sim.height)
      return { ...about, leftOut: restoreSilt(sim, file) }
  } catch {
    // Either this field holds too few particles, or the file is damaged. A field of the file's own tells which.
  }
  return place(sim, pieceOfSilt(file, sim.elements))
}

/**
 * Opens a file of any format in place of all that the field holds, with its settings, at the top left. A paused file
 * pauses the simulation. A file that cannot be read is a `SaveError`, and changes nothing.
 */
export function loadSave(sim: Simulation, file: Uint8Array): SaveReport {
  const report = formatOf(file) === 'silt' ? resume(sim, readSilt(file)) : place(sim, readPiece(sim, file))
  if (report.paused) sim.paused = true
  return report
}
