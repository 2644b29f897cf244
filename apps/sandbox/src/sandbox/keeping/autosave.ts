import { tabNotes } from '../../storage/notes'
import { describeRefusal, newestFirst, type Records } from '../../storage/records'
import type { Notices } from '../panels/notices'
import type { Studio } from '../studio'
import type { Packer } from './packing'

/** In milliseconds: how soon an edit is saved, and how often a field that only runs on. */
const AFTER_EDIT = 1000
const WHILE_RUNNING = 20_000
const SLOTS_KEPT = 8

/** Holds a slot for as long as this page lives, unless another tab does. */
const claim = (slot: string) =>
  new Promise<boolean>((resolve) => {
    if (!navigator.locks) return resolve(false)
    const hold = (lock: Lock | null) => {
      resolve(lock !== null)
      return lock && new Promise(() => {})
    }
    navigator.locks.request(`silt.autosave.${slot}`, { ifAvailable: true }, hold).catch(() => resolve(false))
  })

export type Autosave = Awaited<ReturnType<typeof createAutosave>>

/** Saves the field as the player works. Each tab writes to a slot of its own, and starts from its own or the newest. */
export async function createAutosave(records: Records, pack: Packer, notices: Notices) {
  const complain = (error: unknown) =>
    notices.warn(`Your work is not being saved: ${describeRefusal(error)}. Use Save to download it.`)

  const stored = (await newestFirst(records, 'autosave').catch(complain)) ?? []
  const latest = stored.find(({ id }) => id === tabNotes.read('slot')) ?? stored.at(0)
  let slot = latest && (await claim(latest.id)) ? latest.id : undefined
  let watched: Studio | undefined
  const saved = { frame: 0, paused: false, at: 0 }
  /** Edits are counted, so that one made during a write is not taken for saved. */
  const edits = { made: 0, taken: 0, stored: 0 }
  let writing = 0

  function takeSlot() {
    const fresh = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`
    claim(fresh)
    return fresh
  }

  async function save() {
    if (!watched) return
    const { sim, opened } = watched
    const isNew = slot === undefined
    slot ??= takeSlot()
    const [into, upTo] = [slot, edits.made]
    Object.assign(saved, { frame: sim.frame, paused: sim.paused, at: performance.now() })
    edits.taken = upTo
    writing++
    try {
      await records.put('autosave', into, await pack(sim, opened.name))
      edits.stored = upTo
      tabNotes.write('slot', into)
      if (isNew) await prune()
    } catch (error) {
      complain(error)
    }
    writing--
  }

  async function prune() {
    const inUse = (await navigator.locks?.query())?.held?.map(({ name }) => name) ?? []
    for (const { id } of (await newestFirst(records, 'autosave')).slice(SLOTS_KEPT))
      if (!inUse.includes(`silt.autosave.${id}`)) await records.remove('autosave', id)
  }

  const hasRunOn = () => edits.made > 0 && watched?.sim.frame !== saved.frame
  const flush = () => (edits.taken < edits.made || hasRunOn()) && save()

  setInterval(() => {
    if (!watched || writing > 0) return
    if (watched.editor.pointer.stroke || watched.sim.paused !== saved.paused) edits.made++
    if (edits.taken < edits.made || performance.now() - saved.at > WHILE_RUNNING) flush()
  }, AFTER_EDIT)
  document.addEventListener('visibilitychange', () => document.hidden && flush())
  addEventListener('beforeunload', (event) => {
    flush()
    if (edits.stored < edits.made) event.preventDefault()
  })

  return {
    latest,
    watch(studio: Studio, isEdited: boolean) {
      watched = studio
      Object.assign(saved, { frame: studio.sim.frame, paused: studio.sim.paused })
      if (isEdited) edits.made++
      studio.editor.listen('edit', () => void edits.made++)
    },
    unwatch() {
      flush()
      watched = undefined
    },
    /** Saves what has changed, and leaves that slot be. What comes next goes to another. */
    keepAside() {
      flush()
      slot = watched = undefined
    },
  }
}
