import { type Command, readArguments } from './command'
import { UsageError } from './errors'
import { openSave, saverTo } from './save-files'

/** `silt convert`. */
export const convert: Command = (args) => {
  const { files } = readArguments(args, {})
  if (files.length !== 2) throw new UsageError('convert needs a file to read and a file to write. See silt --help.')
  const save = saverTo(files[1])
  const { file, sim } = openSave(files[0])
  save(sim, { x: 0, y: 0, width: file.width, height: file.height })
  return 0
}
