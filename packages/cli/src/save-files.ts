import { extname } from 'node:path'
import { createSimulation, type Rect, type Simulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { copyPiece, type Omission } from '@siltkit/elements/editor'
import { describeOmission, loadSave, peekSave, SaveError, writePiece, writeSave } from '@siltkit/saves'
import { createWorld } from 'bitecs'
import { UsageError } from './errors'
import { expectWritable, readFile, writeFile } from './files'
import { complain } from './output'

const FORMATS = new Map(Object.entries({ '.silt': 'silt', '.cps': 'OPS1', '.stm': 'OPS1' } as const))

function warn(path: string, leftOut: readonly Omission[]) {
  for (const omission of leftOut) complain(`${path}: left out ${describeOmission(omission)}.`)
}

function naming<Result>(path: string, read: () => Result) {
  try {
    return read()
  } catch (error) {
    throw error instanceof SaveError ? new Error(`cannot load ${path}. ${error.message}`) : error
  }
}

export type SaveFile = ReturnType<typeof readSaveFile>

export function readSaveFile(path: string) {
  const bytes = readFile(path)
  const { format, width, height } = naming(path, () => peekSave(bytes))
  return {
    width,
    height,
    /** A Silt file brings its own size of field. Powder Toy's all have the usual one. */
    field: format === 'silt' ? { width, height } : {},
    loadInto(sim: Simulation) {
      const report = naming(path, () => loadSave(sim, bytes))
      if (report.isNewer)
        complain(`${path}: Powder Toy ${report.version} is newer than Silt knows, so it may work differently.`)
      warn(path, report.leftOut)
      return report
    },
  }
}

/** A save on a field of its own. The seed is fixed, so that a conversion always gives the same bytes. */
export function openSave(path: string) {
  const file = readSaveFile(path)
  const sim = createSimulation(createWorld(), { elements: catalogue, seed: 1, ...file.field })
  return { file, sim, report: file.loadInto(sim) }
}

const writeStamp = (sim: Simulation, area: Rect) =>
  writePiece(copyPiece(sim, { area }), { settings: sim.settings, paused: sim.paused })

/** Checks the path now, and writes to it later. A stamp can be kept to an area. */
export function saverTo(path: string) {
  const ending = extname(path).toLowerCase()
  const format = FORMATS.get(ending)
  if (!format) throw new UsageError(`cannot tell which format to write: ${path} must end in .silt, .cps or .stm.`)
  expectWritable(path)
  return (sim: Simulation, area?: Rect) => {
    const { bytes, leftOut } = ending === '.stm' && area ? writeStamp(sim, area) : writeSave(sim, format)
    writeFile(path, bytes)
    warn(path, leftOut)
  }
}
