import { toBytes } from '../../vm/text'
import { type Folder, parentOf } from './folder'

/** The private folder that mods see through `io`, `fs`, `dofile` and `require`. It lives in memory. */
export interface Files {
  /** A copy of a file's content, or `undefined` if there is no such file. */
  read(path: string): Uint8Array | undefined
  /** Makes or replaces a file, and the folders on its path. Text is written as UTF-8. Throws if there is no room. */
  write(path: string, content: string | Uint8Array): void
  /** Makes a folder, and those on its path. */
  makeFolder(path: string): void
  /** Removes a file, or a folder with all that is in it. Returns whether it was there. */
  remove(path: string): boolean
  /** The path of every file, in order. */
  list(): string[]
  /** The path of every folder, in order. */
  folders(): string[]
  /** A number that grows with each change, so that an app can tell when to store the files again. */
  readonly revision: number
}

/** The folder as an app sees it. */
export function createFiles(folder: Folder): Files {
  const pathsOf = (kind: string) =>
    folder
      .within(folder.get(''))
      .filter((entry) => entry.kind === kind)
      .map(({ path }) => path)
      .sort()

  function makeFolder(path: string) {
    if (folder.kindOf(path) === 'folder') return
    makeFolder(parentOf(path))
    folder.create(path, 'folder')
  }

  return {
    read: (path) => (folder.kindOf(path) === 'file' ? folder.read(path) : undefined),
    write(path, content) {
      if (typeof content !== 'string' && !(content instanceof Uint8Array))
        throw new TypeError(`The content of ${path} must be a string or a Uint8Array.`)
      makeFolder(parentOf(path))
      folder.write(path, typeof content === 'string' ? toBytes(content) : content)
    },
    makeFolder,
    remove(path) {
      if (!folder.kindOf(path)) return false
      const top = folder.get(path)
      const paths = [top, ...folder.within(top)].map((entry) => entry.path).filter(Boolean)
      for (const deepest of paths.sort().reverse()) folder.remove(deepest)
      return true
    },
    list: () => pathsOf('file'),
    folders: () => pathsOf('folder'),
    get revision() {
      return folder.usage.changes
    },
  }
}
