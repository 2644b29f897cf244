import { messageOf } from '../../app/errors'
import { lastingNotes } from '../../storage/notes'
import { describeRefusal, type Records, type StoredFolder, type StoredMod } from '../../storage/records'
import type { Notices } from '../panels/notices'
import moss from './examples/moss.lua?raw'
import rainbow from './examples/rainbow.lua?raw'
import weather from './examples/weather.lua?raw'

const EXAMPLES = { 'moss.lua': moss, 'rainbow.lua': rainbow, 'weather.lua': weather }

export type ModShelf = Awaited<ReturnType<typeof createModShelf>>
export type Runtime = typeof import('./runtime')

/** The player's mods and their files, as the browser keeps them. Lua is fetched now only if a mod is on. */
export async function createModShelf(records: Records, notices: Notices) {
  // The autosave tells of a store that cannot be read.
  const [stored, [folder]] = await Promise.all([
    records.all('mod').catch(() => []),
    records.all('folder').catch(() => []),
  ])
  const mods = new Map<string, StoredMod>([
    ...Object.entries(EXAMPLES).map(([name, source], addedAt) => [name, { source, isOn: false, addedAt }] as const),
    ...stored
      .sort((a, b) => a.addedAt - b.addedAt)
      .map(({ id, source, isOn, addedAt }) => [id, { source, isOn, addedAt }] as const),
  ])
  const complain = (error: unknown) => notices.warn(`Your mods are not being saved: ${describeRefusal(error)}.`)

  const shelf = {
    mods: mods as ReadonlyMap<string, StoredMod>,
    folder: folder as StoredFolder | undefined,
    runtime: undefined as Runtime | undefined,
    isExample: (name: string) => Object.hasOwn(EXAMPLES, name),

    async fetchRuntime() {
      shelf.runtime ??= await import('./runtime')
      return shelf.runtime
    },
    runtimeOrWarning: () => shelf.fetchRuntime().catch((error) => notices.warn(`Mods cannot run: ${messageOf(error)}`)),
    put(name: string, changes: Partial<StoredMod>) {
      const mod = { source: '', isOn: false, addedAt: Date.now(), ...mods.get(name), ...changes }
      mods.set(name, mod)
      records.put('mod', name, mod).catch(complain)
    },
    /** An example goes back to how it came. */
    remove(name: string) {
      if (shelf.isExample(name))
        return shelf.put(name, { source: EXAMPLES[name as keyof typeof EXAMPLES], isOn: false })
      mods.delete(name)
      records.remove('mod', name).catch(complain)
    },
    putFolder(next: StoredFolder) {
      shelf.folder = next
      records.put('folder', 'mods', next).catch(complain)
    },
    /** Leaves a note while a mod starts, by which the next visit knows one that took the page down. */
    whileStarting(name: string, start: () => void) {
      lastingNotes.write('starting', name)
      try {
        start()
      } finally {
        lastingNotes.write('starting', undefined)
      }
    },
  }

  const culprit = lastingNotes.read('starting')
  if (culprit && mods.has(culprit)) {
    shelf.put(culprit, { isOn: false })
    notices.warn(`${culprit} did not finish starting last time, and is switched off.`)
  }
  lastingNotes.write('starting', undefined)
  if (new URLSearchParams(location.search).has('safe'))
    for (const [name, mod] of mods) mods.set(name, { ...mod, isOn: false })
  if ([...mods.values()].some(({ isOn }) => isOn)) await shelf.runtimeOrWarning()
  return shelf
}
