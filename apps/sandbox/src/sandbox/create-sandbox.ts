import type { SceneSetup } from '@siltkit/core'
import { createRebinding } from '@siltkit/input/rebinding'
import type { App } from '../app/app'
import { messageOf } from '../app/errors'
import { createFieldView } from '../field/field-view'
import { openingScene } from '../scenes/scenes'
import { createRecords } from '../storage/records'
import { furnish } from './furnish'
import { createAutosave } from './keeping/autosave'
import { openingOfFile, openingOfMoment } from './keeping/openings'
import { createPacker } from './keeping/packing'
import { keepPreferences, loadKeys } from './keeping/preferences'
import { createModShelf } from './mods/shelf'
import { fieldSizeFor } from './panels/layout'
import { createNotices } from './panels/notices'
import { createSession } from './session'
import type { Belongings, Opening, Studio } from './studio'

async function gatherBelongings({ input }: App): Promise<Belongings> {
  const notices = createNotices()
  const records = createRecords()
  const pack = createPacker()
  const rebinding = createRebinding(input)
  loadKeys(rebinding, notices)
  const [autosave, shelf] = await Promise.all([
    createAutosave(records, pack, notices),
    createModShelf(records, notices),
  ])
  return { notices, records, pack, rebinding, autosave, shelf }
}

/** The scene for free play. It starts with the player's latest work, and begins again for a field of another size. */
export async function createSandbox(app: App): Promise<SceneSetup> {
  const belongings = await gatherBelongings(app)
  const { autosave, notices } = belongings
  const usual = openingScene(fieldSizeFor(app.ui.screen.bounds))

  function startAfresh(error: unknown) {
    notices.warn(`Your last work could not be opened. ${messageOf(error)}`)
    autosave.keepAside()
    return usual
  }

  let next = autosave.latest
    ? await openingOfFile(autosave.latest.name, autosave.latest.bytes).catch(startAfresh)
    : usual
  let isNextAnEdit = false

  return (scene) => {
    const session = createSession(app.world, next, (error, source) =>
      notices.warn(`${messageOf(error)} (in ${source})`),
    )
    const { sim, editor } = session
    const field = createFieldView(app, sim)
    let isReplaced = false

    function fill(opening: Opening) {
      const remarks = opening.fill(sim)
      studio.opened = opening
      if (remarks.length > 0) app.ui.message({ title: opening.name, text: remarks.join('\n'), large: true })
      return remarks
    }

    function open(opening: Opening) {
      if (opening.width === sim.width && opening.height === sim.height)
        return editor.history.record(() => fill(opening))
      opening.check?.(sim)
      // No undo leads back to a field of another size, so that stays among the autosaves.
      autosave.keepAside()
      storePreferences()
      next = opening
      isReplaced = isNextAnEdit = true
      scene.goTo('sandbox')
    }

    const studio: Studio = { ...app, ...belongings, ...session, scene, field, opened: next, open }
    const storePreferences = keepPreferences(studio)
    const furnishing = furnish(studio)

    scene.listen('show', () => {
      // Mods come before the field's content, which may hold their elements.
      furnishing.startMods()
      try {
        // Work that could not be opened whole, as when its mod is off, must not be written over.
        if (fill(next).length > 0) autosave.keepAside()
      } catch (error) {
        fill(startAfresh(error))
      }
      autosave.watch(studio, isNextAnEdit)
      isNextAnEdit = false
    })
    scene.listen('end', () => {
      if (!isReplaced) next = openingOfMoment(studio.opened.name, sim)
      storePreferences()
      autosave.unwatch()
      furnishing.dispose()
      field.dispose()
      session.dispose()
    })
  }
}
