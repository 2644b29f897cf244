import { FileError } from './file-error'

/** A file or a folder. Only the first `size` of its `bytes` count. */
export interface Entry {
  readonly kind: 'file' | 'folder'
  path: string
  bytes: Uint8Array
  size: number
}

/** What each entry counts for, so that there cannot be empty ones without end. */
const ENTRY_BYTES = 1024
const LONGEST_PATH = 512

/** Either slash will do, and nothing lies above the top, whose path is ''. */
function normalize(path: string) {
  if (path.length > LONGEST_PATH) throw new FileError('longName', `${path.slice(0, 40)}…`)
  const names: string[] = []
  for (const name of path.split(/[/\\]/))
    if (name === '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  return names.join('/')
}

export const parentOf = (path: string) => normalize(path).split('/').slice(0, -1).join('/')
const createEntry = (kind: Entry['kind'], path: string): Entry => ({ kind, path, bytes: new Uint8Array(), size: 0 })

export type Folder = ReturnType<typeof createFolder>

/** The files that mods see, in memory and `limit` bytes at most. What fails throws a `FileError` and changes nothing. */
export function createFolder(limit: number) {
  const entries = new Map([['', createEntry('folder', '')]])
  const usage = { bytes: 0, changes: 0 }

  const find = (path: string) => (path.length > LONGEST_PATH ? undefined : entries.get(normalize(path)))
  const within = ({ path }: Entry) =>
    [...entries.values()].filter((entry) => entry.path !== path && entry.path.startsWith(path && `${path}/`))

  function get(path: string, kind?: Entry['kind']) {
    const entry = find(path)
    if (!entry) throw new FileError('missing', path)
    if (kind && entry.kind !== kind) throw new FileError(kind === 'file' ? 'folder' : 'notFolder', path)
    return entry
  }

  function claim(bytes: number, path?: string) {
    if (usage.bytes + bytes > limit) throw new FileError('full', path)
    usage.bytes += bytes
    usage.changes++
  }

  function checkPlace(path: string) {
    const parent = entries.get(parentOf(path))
    if (parent?.kind !== 'folder') throw new FileError(parent ? 'notFolder' : 'missing', path)
  }

  function create(path: string, kind: Entry['kind']) {
    if (find(path)) throw new FileError('taken', path)
    checkPlace(path)
    claim(ENTRY_BYTES, path)
    const entry = createEntry(kind, normalize(path))
    entries.set(entry.path, entry)
    return entry
  }

  function replaceContent(file: Entry, bytes: Uint8Array) {
    claim(bytes.length - file.size, file.path)
    Object.assign(file, { bytes: new Uint8Array(bytes), size: bytes.length })
    return file
  }

  function remove(path: string, kind?: Entry['kind']) {
    const entry = get(path, kind)
    if (entry.path === '') throw new FileError('invalid', path)
    if (entry.kind === 'folder' && within(entry).length > 0) throw new FileError('notEmpty', path)
    entries.delete(replaceContent(entry, new Uint8Array()).path)
    claim(-ENTRY_BYTES)
  }

  return {
    usage,
    get,
    create,
    remove,
    within,
    kindOf: (path: string) => find(path)?.kind,
    read(path: string) {
      const { bytes, size } = get(path, 'file')
      return bytes.slice(0, size)
    },
    write(path: string, bytes: Uint8Array) {
      if (find(path)) return replaceContent(get(path, 'file'), bytes)
      if (usage.bytes + ENTRY_BYTES + bytes.length > limit) throw new FileError('full', path)
      return replaceContent(create(path, 'file'), bytes)
    },
    writeAt(file: Entry, offset: number, bytes: Uint8Array) {
      if (entries.get(file.path) !== file) throw new FileError('missing')
      const size = Math.max(file.size, offset + bytes.length)
      claim(size - file.size)
      if (size > file.bytes.length) {
        const larger = new Uint8Array(Math.min(2 * size, limit))
        larger.set(file.bytes)
        file.bytes = larger
      }
      file.bytes.set(bytes, offset)
      file.size = size
    },
    /** Takes the place of a file, or of an empty folder. */
    move(from: string, to: string) {
      const source = get(from)
      const target = normalize(to)
      if (target === source.path) return
      if (source.path === '' || target.startsWith(`${source.path}/`)) throw new FileError('invalid', from)
      checkPlace(to)
      const moved = source.kind === 'file' ? [source] : [source, ...within(source)]
      const paths = moved.map(({ path }) => normalize(target + path.slice(source.path.length)))
      if (find(to)) remove(to, source.kind)
      for (const [at, entry] of moved.entries()) {
        entries.delete(entry.path)
        entry.path = paths[at]
        entries.set(entry.path, entry)
      }
      usage.changes++
    },
  }
}
