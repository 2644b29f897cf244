import type { Simulation } from '@siltkit/elements'
import { copyPiece, pastePiece } from '@siltkit/elements/editor'
import type { Size } from '@siltkit/ui'
import { RIM } from '../../field/rim'
import { USUAL_FIELD } from '../../scenes/scenes'
import { buildTray } from '../../scenes/tray'
import type { Opening } from '../studio'

/** Throws if the bytes are no save. The readers are fetched at the first need. */
export async function openingOfFile(name: string, bytes: Uint8Array): Promise<Opening> {
  const { peekSave, loadSave, readPiece, describeOmission } = await import('@siltkit/saves')
  const { format, ...size } = peekSave(bytes)
  return {
    name,
    ...(format === 'silt' ? size : USUAL_FIELD),
    check: (sim) => readPiece(sim, bytes),
    fill(sim) {
      const { leftOut, isNewer, version, paused } = loadSave(sim, bytes)
      sim.paused = paused
      const remarks = leftOut.map((omission) => `Left out ${describeOmission(omission)}.`)
      return isNewer ? [`It is from Powder Toy ${version}, and may work differently here.`, ...remarks] : remarks
    },
  }
}

/** The field as it is now, to come back to. */
export function openingOfMoment(name: string, from: Simulation): Opening {
  const [snapshot, { width, height, paused }] = [from.snapshot(), from]
  return {
    name,
    width,
    height,
    fill(sim) {
      sim.restore(snapshot)
      sim.paused = paused
      return []
    },
  }
}

/** What a field holds, standing in the middle of the floor of one of another size. */
export function openingOfResize(name: string, from: Simulation, { width, height }: Size, hasTray: boolean): Opening {
  const piece = copyPiece(from, {
    area: { x: RIM, y: RIM, width: from.width - 2 * RIM, height: from.height - 2 * RIM },
  })
  const corner = { x: RIM + 4 * Math.round((width - from.width) / 8), y: RIM + height - from.height }
  const [settings, { paused }] = [{ ...from.settings }, from]
  return {
    name,
    width,
    height,
    fill(sim) {
      sim.clear()
      pastePiece(sim, piece, corner)
      sim.configure(settings)
      if (hasTray) buildTray(sim)
      sim.paused = paused
      return []
    },
  }
}
