import type { Button, Checkbox } from '@siltkit/ui'
import { messageOf } from '../../app/errors'
import { icons } from '../../app/icons'
import type { Studio } from '../studio'
import type { CodeEditor } from './code-editor'
import type { Mods } from './create-mods'

const TEMPLATE = `local mine = elements.allocate("MINE", "NAME")
elements.element(mine, elements.element(elements.DEFAULT_PT_SAND))
elements.property(mine, "Name", "NAME")
elements.property(mine, "Colour", 0x7CB8FF)
`

/** The list of mods with their switches, and an editor for the one that is chosen. */
export function createManager({ ui, shelf, notices }: Studio, mods: Mods) {
  const rows = new Map<string, { on: Checkbox; name: Button }>()
  const list = ui.list({ name: 'Your mods', gap: 2, maxHeight: 3.3 * ui.theme.controlHeight })
  const room = ui.placeholder({ minHeight: 60 })
  const error = ui.label({ name: 'Error', color: 'danger', fontSize: 12, wrap: true, selectable: true, maxHeight: 52 })
  const remove = ui.button({ name: 'Delete', icon: icons.clear, variant: 'quiet', action: removeChosen })
  const run = () => mods.switchOn(chosen)
  const actions = ui.row({ gap: 6 }, [
    ui.button({
      text: 'Run',
      icon: icons.play,
      variant: 'primary',
      tooltip: 'Load it again  ·  Ctrl+Enter',
      action: run,
    }),
    ui.button({ text: 'New', icon: icons.plus, action: addNew }),
    ui.row({ grow: 1, justify: 'end' }, [remove]),
  ])
  let [chosen] = shelf.mods.keys()
  let editor: CodeEditor | undefined
  let isEditorWanted = false

  async function showSource() {
    const source = shelf.mods.get(chosen)?.source ?? ''
    editor?.show(typeof source === 'string' ? source : (await shelf.fetchRuntime()).sourceText(source))
    error.text = ''
  }

  function choose(name: string) {
    chosen = name
    showSource()
  }

  function add(name: string, source: string | Uint8Array) {
    shelf.put(name, { source })
    choose(name)
    return run()
  }

  function addNew() {
    let number = 1
    while (shelf.mods.has(`mine${number}.lua`)) number++
    add(`mine${number}.lua`, TEMPLATE.replaceAll('NAME', `NEW${number}`))
  }

  async function removeChosen() {
    const name = chosen
    const accept = shelf.isExample(name) ? 'Reset' : 'Delete'
    if (!(await ui.confirm({ title: `${accept} ${name}?`, text: 'What you wrote in it will be lost.', accept }))) return
    mods.switchOff(name)
    shelf.remove(name)
    choose(shelf.mods.has(name) ? name : [...shelf.mods.keys()][0])
  }

  function listMods() {
    for (const child of [...list.children]) child.destroy()
    rows.clear()
    for (const text of shelf.mods.keys()) {
      const on = ui.checkbox({
        name: `${text} is on`,
        action: ({ checked }) => (checked ? mods.switchOn(text) : mods.switchOff(text)),
      })
      const name = ui.button({
        text,
        variant: 'quiet',
        textAlign: 'start',
        grow: 1,
        width: 0,
        action: () => choose(text),
      })
      rows.set(text, { on, name })
      list.add(ui.row({ gap: 6, align: 'center' }, [on, name]))
    }
    rows.get(chosen)?.name.scrollIntoView()
  }

  async function fetchEditor() {
    const { createCodeEditor } = await import('./code-editor')
    if (!room.alive) return
    editor = createCodeEditor((source) => shelf.put(chosen, { source }), run)
    editor.placeAt(undefined)
    await showSource()
  }

  function showError() {
    const text = mods.errorOf(chosen) ?? ''
    if (text !== error.text) editor?.mark(Number(text.match(/:(\d+): /)?.[1]) || undefined, text)
    error.set({ text, visible: text !== '' })
  }

  return {
    widget: ui.column({ grow: 1, gap: 8 }, [list, room, error, actions]),
    add,
    refresh(isShown: boolean) {
      editor?.placeAt(isShown && ui.windows.length === 0 ? room.bounds : undefined)
      if (!isShown) return
      if (!isEditorWanted)
        fetchEditor().catch((cause) => notices.warn(`The editor could not be fetched: ${messageOf(cause)}`))
      isEditorWanted = true
      if (rows.size !== shelf.mods.size) listMods()
      for (const [text, { on, name }] of rows) {
        on.checked = shelf.mods.get(text)?.isOn ?? false
        name.set({ selected: text === chosen, swatch: mods.errorOf(text) ? 'danger' : undefined })
      }
      showError()
    },
    dispose: () => editor?.dispose(),
  }
}
