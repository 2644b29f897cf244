import type { Bitmap } from '@siltkit/elements'
import { createStore, del, promisifyRequest, set } from 'idb-keyval'

const VERSION = 1

/** A field as a `.silt` file. */
export interface StoredField {
  readonly name: string
  /** In milliseconds since 1970. */
  readonly savedAt: number
  readonly bytes: Uint8Array
  readonly thumbnail: Bitmap
}

export interface StoredMod {
  /** A file stays as its bytes until it is edited. */
  readonly source: string | Uint8Array
  readonly isOn: boolean
  /** Mods load in the order in which they were added. */
  readonly addedAt: number
}

/** The private folder of the mods. */
export interface StoredFolder {
  readonly folders: readonly string[]
  readonly files: readonly (readonly [path: string, content: Uint8Array])[]
}

interface Kinds {
  autosave: StoredField
  save: StoredField
  mod: StoredMod
  folder: StoredFolder
}

export type Records = ReturnType<typeof createRecords>

/** What is kept in IndexedDB, under keys such as `save:Etna`. Records of a later version are left alone. */
export function createRecords() {
  // A blocked store throws as it is opened, which must happen inside a promise.
  let opened: ReturnType<typeof createStore> | undefined
  const store = () => (opened ??= createStore('silt', 'records'))

  return {
    async all<Kind extends keyof Kinds>(kind: Kind) {
      const range = IDBKeyRange.bound(`${kind}:`, `${kind};`)
      const found = await store()('readonly', (records) =>
        promisifyRequest<(Kinds[Kind] & { id: string; version: number })[]>(records.getAll(range)),
      )
      return found.filter(({ version }) => version === VERSION)
    },
    put: async <Kind extends keyof Kinds>(kind: Kind, id: string, record: Kinds[Kind]) =>
      set(`${kind}:${id}`, { ...record, id, version: VERSION }, store()),
    remove: async (kind: keyof Kinds, id: string) => del(`${kind}:${id}`, store()),
  }
}

export const newestFirst = async (records: Records, kind: 'save' | 'autosave') =>
  (await records.all(kind)).sort((a, b) => b.savedAt - a.savedAt)

/** Why the browser would not keep something, for a player. */
export const describeRefusal = (error: unknown) =>
  error instanceof DOMException && error.name === 'QuotaExceededError'
    ? "the browser's storage is full"
    : "the browser's storage is blocked"
