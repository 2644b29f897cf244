import { icons } from '../../app/icons'
import { describeRefusal } from '../../storage/records'
import { exportPicture, exportSave } from '../keeping/files'
import type { Studio } from '../studio'
import { heading, showWindow } from './show-window'

/** Keeps the field under a name, or downloads it. */
export function showSave(studio: Studio) {
  const { ui, records, notices } = studio
  const box = ui.textbox({ name: 'Name', text: studio.opened.name, grow: 1 })
  const nameOf = () => box.text.trim() || 'Untitled'

  async function keep() {
    const name = nameOf()
    const field = studio.pack(studio.sim, name)
    window.close()
    try {
      const isTaken = (await records.all('save')).some(({ id }) => id === name)
      const question = { title: `Replace ${name}?`, text: 'You have a save of this name.', accept: 'Replace' }
      if (isTaken && !(await ui.confirm(question))) return
      await records.put('save', name, await field)
      studio.opened = { ...studio.opened, name }
      notices.tell(`Saved as ${name}.`)
    } catch (error) {
      ui.message({ title: 'Not saved', text: `${name} was not saved: ${describeRefusal(error)}. Download it instead.` })
    }
  }

  function download(text: string, work: (name: string) => unknown) {
    function action() {
      work(nameOf())
      window.close()
    }
    return ui.button({ text, icon: icons.download, textAlign: 'start', action })
  }

  const window = showWindow(ui, { title: 'Save', width: 380, tryOkay: keep }, [
    heading(ui, 'In this browser'),
    ui.row({ gap: 8 }, [box, ui.button({ text: 'Keep', variant: 'primary', minWidth: 80, action: keep })]),
    heading(ui, 'As a file'),
    download('Silt save (.silt)', (name) => exportSave(studio, name, 'silt')),
    download('Powder Toy save (.cps)', (name) => exportSave(studio, name, 'cps')),
    download('Picture (.png)', (name) => exportPicture(studio, name)),
  ])
  box.focus()
}
