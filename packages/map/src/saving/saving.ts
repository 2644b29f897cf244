import type { Random } from '@siltkit/core'
import type { MicroEvents } from '@siltkit/micro-events'
import { type Body, createBody } from '../characters/body'
import type { Cast } from '../characters/cast'
import type { Contacts } from '../interaction/contacts'
import type { Atlas } from '../maps/atlas'
import type { Changes } from '../maps/changes'
import type { Hooks } from '../maps/hooks'
import { loadedData, type Stage } from '../maps/stage'
import type { Stores } from '../stores/stores'
import type { CameraRig } from '../view/camera'
import type { Pictures } from '../view/pictures'
import { FORMAT, readSave, type SavedGame, VERSION } from './read-save'

interface Parts {
  readonly stage: Stage
  readonly atlas: Atlas
  readonly cast: Cast
  readonly changes: Changes
  readonly contacts: Contacts
  readonly rig: CameraRig
  readonly pictures: Pictures
  readonly stores: Stores
  readonly micro: MicroEvents
  readonly random: Random
  readonly loadHooks: Hooks
}

export function createSaving(parts: Parts, leave: () => void) {
  const { stage, atlas, cast, changes, contacts, rig, pictures, stores, micro, random, loadHooks } = parts

  function save() {
    loadedData(stage)
    return JSON.stringify({
      format: FORMAT,
      version: VERSION,
      map: stage.name as string,
      hero: cast.hero,
      events: cast.everyEvent(),
      camera: rig.save(),
      pictures: pictures.list(),
      contacts: contacts.save(),
      random: [...random.state],
      stores: stores.save(),
      bindings: micro.save(),
    } satisfies SavedGame)
  }

  /** Events that are there already keep their entities, and so their bindings. */
  function load(saved: SavedGame) {
    const data = atlas.need(saved.map)
    const revive = (body: Body) => Object.assign(createBody(body, data), body, { route: [...body.route] })
    cast.removeEvents(new Set(saved.events.map(({ id }) => id)))
    Object.assign(stage, { name: saved.map, data })
    cast.busy.add(Object.assign(cast.hero, revive(saved.hero)))
    for (const event of saved.events) cast.add(revive(event))
    rig.load(saved.camera)
    pictures.load(saved.pictures)
    contacts.load(saved.contacts)
    random.state.set(saved.random)
  }

  function restore(text: string) {
    const saved = readSave(text, atlas)
    // Two copies, as the hooks may change what a variable holds in place.
    const [lendStores, loadStores] = [0, 1].map(() => stores.read(saved.stores, 'save.stores'))
    changes.request(() => {
      const { paused } = stage
      leave()
      load(saved)
      lendStores()
      stage.isRestoring = true
      loadHooks.run(saved.map)
      Object.assign(stage, { isRestoring: false, paused })
      load(saved)
      loadStores()
      micro.restore(saved.bindings)
    })
  }

  return { save, restore }
}
