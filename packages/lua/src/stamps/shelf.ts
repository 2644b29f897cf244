import type { Folder } from '../system/files/folder'

const HOME = 'stamps'
const STAMP = /^stamps\/([^/]+)\.stm$/
const NAME_DIGITS = 10
const NAMES_A_SECOND = 256

export const pathOf = (name: string) => `${HOME}/${name}.stm`

/** The stamps of the private folder. It keeps no list of its own, so a file that a mod puts there counts too. */
export function createShelf(folder: Folder) {
  let latest = 0

  /** The time and a count, as in Powder Toy. A deleted stamp's name is not given again. */
  function freshName(): string {
    latest = Math.max(latest + 1, Math.floor(Date.now() / 1000) * NAMES_A_SECOND)
    const name = latest.toString(16).padStart(NAME_DIGITS, '0')
    return folder.kindOf(pathOf(name)) ? freshName() : name
  }

  return {
    /** Newest first. */
    names: () =>
      folder
        .within(folder.get(''))
        .flatMap(({ kind, path }) => (kind === 'file' && path.match(STAMP)?.[1]) || [])
        .reverse(),
    add(bytes: Uint8Array) {
      if (!folder.kindOf(HOME)) folder.create(HOME, 'folder')
      const name = freshName()
      folder.write(pathOf(name), bytes)
      return name
    },
  }
}
