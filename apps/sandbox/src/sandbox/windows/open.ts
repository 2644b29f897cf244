import { icons } from '../../app/icons'
import { describeRefusal, newestFirst, type StoredField } from '../../storage/records'
import { openSave, pickFiles } from '../keeping/files'
import type { ModsPanel } from '../mods/mods-panel'
import type { Studio } from '../studio'
import { CARD_WIDTH, createCard } from './card'
import { heading, showWindow } from './show-window'

const TITLES = { save: 'Your saves', autosave: 'Saved automatically' }

const dateOf = (time: number) => new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })

/** The named saves and the autosaves, and the way to a file. */
export async function showOpen(studio: Studio, dock: ModsPanel) {
  const { ui, records } = studio

  function browse() {
    window.close()
    pickFiles(studio, dock)
  }

  function cardOf(kind: keyof typeof TITLES, { id, name, savedAt, bytes, thumbnail }: StoredField & { id: string }) {
    async function remove() {
      if (!(await ui.confirm({ title: `Delete ${name}?`, text: 'This cannot be undone.', accept: 'Delete' }))) return
      await records.remove(kind, id)
      widget.destroy()
    }
    function action() {
      window.close()
      openSave(studio, name, bytes)
    }
    const extra =
      kind === 'save'
        ? ui.button({ name: `Delete ${name}`, icon: icons.clear, variant: 'quiet', action: remove })
        : undefined
    const { widget } = createCard(ui, { name, detail: dateOf(savedAt), pixels: thumbnail, extra, action })
    return widget
  }

  const remark = (text: string) => ui.label({ text, color: 'muted', wrap: true })
  const window = showWindow(ui, { title: 'Open', width: 720 }, [
    ui.button({ text: 'Choose a file…', icon: icons.open, variant: 'primary', alignSelf: 'start', action: browse }),
    remark('A Silt save, a Powder Toy save (.cps, .stm) or a Lua mod. You can also drop one on the page.'),
  ])
  try {
    for (const kind of ['save', 'autosave'] as const) {
      const fields = await newestFirst(records, kind)
      if (fields.length === 0 || !window.body.alive) continue
      const cards = fields.map((field) => cardOf(kind, field))
      window.body.add(heading(ui, TITLES[kind]), ui.grid({ name: TITLES[kind], cellWidth: CARD_WIDTH, gap: 10 }, cards))
    }
  } catch (error) {
    window.body.add(remark(`Your saves cannot be listed: ${describeRefusal(error)}.`))
  }
}
