import { createSimulation, type Element, type Elements } from '@siltkit/elements'
import { copyPiece } from '@siltkit/elements/editor'
import { createWorld } from 'bitecs'
import type { PieceFile } from '../piece-file'
import { damaged, messageOf } from '../save-error'
import { restoreSilt, type SiltFile } from './read-silt'

/** The rest of a definition may name elements that are switched off. */
const enoughToCopy = ({ identifier, type, state, carriesTypeIn, links, onCopy }: Element) => ({
  identifier,
  type,
  state,
  carriesTypeIn,
  links,
  onCopy,
})

/** Restores the file in a field of its own, and copies all of that. */
export function pieceOfSilt(file: SiltFile, elements: Elements): PieceFile {
  const { about, snapshot } = file
  try {
    const sim = createSimulation(createWorld(), {
      elements: elements.all().map(enoughToCopy),
      width: snapshot.width,
      height: snapshot.height,
      maxParticles: (snapshot.particles.index?.at?.(-1) ?? 0) + 1,
    })
    const leftOut = restoreSilt(sim, file)
    return { ...about, leftOut, piece: copyPiece(sim), settings: sim.settings }
  } catch (error) {
    throw damaged(messageOf(error).replace(/\.$/, ''))
  }
}
