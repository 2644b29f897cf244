import { icons } from '../../app/icons'
import type { Studio } from '../studio'
import { createConsole } from './console'
import type { Mods } from './create-mods'
import { createManager } from './manager'

type Page = 'Mods' | 'Console'

export type ModsPanel = ReturnType<typeof createModsPanel>

/** A panel beside the field, which goes on running, with the mod manager and the console. */
export function createModsPanel(studio: Studio, mods: Mods) {
  const { ui, shelf } = studio
  const manager = createManager(studio, mods)
  const console = createConsole(studio, mods)
  const tab = (page: Page, text: string) => ui.button({ text, variant: 'quiet', action: () => show(page) })
  const tabs = { Mods: tab('Mods', 'Scripts'), Console: tab('Console', 'Console') }
  const close = ui.button({ name: 'Close', icon: icons.close, variant: 'quiet', action: () => show(false) })
  const widget = ui.panel({ name: 'Modding', padding: 8, gap: 8, visible: false }, [
    ui.row({ gap: 4 }, [tabs.Mods, tabs.Console, ui.row({ grow: 1, justify: 'end' }, [close])]),
    manager.widget,
    console.widget,
  ])

  function show(page: Page | false) {
    widget.visible = page !== false
    manager.widget.visible = tabs.Mods.selected = page === 'Mods'
    console.widget.visible = tabs.Console.selected = page === 'Console'
    if (page === 'Console') console.focus()
  }

  return {
    widget,
    show,
    async addFile(name: string, bytes: Uint8Array) {
      const question = { title: `Replace ${name}?`, text: 'You have a mod of this name.', accept: 'Replace' }
      if (shelf.mods.has(name) && !(await ui.confirm(question))) return
      await manager.add(name, bytes)
      if (mods.errorOf(name)) show('Mods')
      else studio.notices.tell(`${name} is running. Find it under Mods.`)
    },
    refresh() {
      manager.refresh(widget.visible && manager.widget.visible)
      if (widget.visible && console.widget.visible) console.refresh()
    },
    dispose: manager.dispose,
  }
}
