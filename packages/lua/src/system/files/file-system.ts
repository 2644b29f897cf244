import type { Host } from '../../host/host'
import type { Args } from '../../vm/args'
import type { Native } from '../../vm/values'
import { attempt } from './file-error'
import { parentOf } from './folder'

/** Gives whether it worked. */
const action =
  (work: (args: Args) => unknown): Native =>
  (args) =>
    attempt(() => work(args) !== false) === true

/** The `fs` table. */
export function installFileSystem({ define, folder }: Host) {
  function list(path: string) {
    if (folder.kindOf(path) !== 'folder') return []
    const top = folder.get(path)
    const children = folder.within(top).filter((entry) => parentOf(entry.path) === top.path)
    return children.map((entry) => entry.path.slice(entry.path.lastIndexOf('/') + 1)).sort()
  }

  define('fs', {
    list: (args) => [list(args.string(1))],
    exists: (args) => folder.kindOf(args.string(1)) !== undefined,
    isFile: (args) => folder.kindOf(args.string(1)) === 'file',
    isDirectory: (args) => folder.kindOf(args.string(1)) === 'folder',
    isLink: () => false,
    makeDirectory: action((args) => folder.create(args.string(1), 'folder')),
    removeDirectory: action((args) => folder.remove(args.string(1), 'folder')),
    removeFile: action((args) => folder.remove(args.string(1), 'file')),
    move: action(
      (args) => (args.flag(3) || !folder.kindOf(args.string(2))) && folder.move(args.string(1), args.string(2)),
    ),
    copy: action((args) => folder.write(args.string(2), folder.read(args.string(1)))),
  })
}
