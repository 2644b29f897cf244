import { type IconName, icons } from '../../app/icons'
import type { Commands } from '../commands'
import type { ModsPanel } from '../mods/mods-panel'
import type { Studio } from '../studio'
import { showWindow } from '../windows/show-window'
import { createButtons } from './buttons'

/** From these widths of window up, the toolbar has all its buttons, and they show their names. */
const WHOLE_FROM = 640
const WORDY_FROM = 1180

export type Toolbar = ReturnType<typeof createToolbar>

/** The buttons for time, history, files and windows. */
export function createToolbar(studio: Studio, commands: Commands, dock: ModsPanel) {
  const { ui, sim, editor } = studio
  const { button, refreshTips } = createButtons(studio)
  const rare: [name: string, icon: IconName, tip: string, action: () => unknown][] = [
    ['Step', 'step', 'Go on by one frame', commands.step],
    ['Scenes', 'scenes', 'See what the engine can do', commands.scenes],
    ['Settings', 'settings', 'Display, gravity, air and size', commands.settings],
    ['Help', 'help', 'How to play, and all the keys', commands.help],
  ]

  function showMenu() {
    const window = showWindow(ui, { title: 'More', width: 300 })
    for (const [text, icon, , action] of rare) {
      const choose = () => {
        window.close()
        action()
      }
      window.body.add(ui.button({ text, icon: icons[icon], textAlign: 'start', action: choose }))
    }
  }

  const [step, scenes, settings, help] = rare.map((entry) => button(...entry))
  const pause = button('Pause', 'pause', 'Pause or go on', commands.pause, { command: 'pause' })
  const undo = button('Undo', 'undo', 'Undo', commands.undo, { command: 'undo' })
  const redo = button('Redo', 'redo', 'Redo', commands.redo, { command: 'redo' })
  const clear = button('Clear', 'clear', 'Empty the field', commands.clear)
  const open = button('Open', 'open', 'Open a save, a file or a mod', commands.open, { command: 'open' })
  const save = button('Save', 'save', 'Save or export', commands.save, { command: 'save' })
  const mods = button('Mods', 'code', 'Add elements of your own, in Lua', commands.mods)
  const more = button('More', 'menu', 'Scenes, settings and help', showMenu)
  const title = ui.label({ text: 'Silt', fontSize: 22, bold: true, color: 'accent', minWidth: 50 })
  const groups = [
    [pause, step],
    [undo, redo, clear],
    [scenes, open, save, mods],
    [settings, help, more],
  ]
  const rows = groups.map((group) => ui.row({ gap: 2 }, group))
  const widget = ui.row({ name: 'Toolbar', align: 'center', wrap: true }, [title, ...rows])

  return {
    widget,
    fitTo(width: number) {
      const isWhole = width >= WHOLE_FROM
      for (const each of [title, step, scenes, settings, help]) each.visible = isWhole
      more.visible = !isWhole
      widget.set({ gap: isWhole ? 14 : 0, justify: isWhole ? 'start' : 'between' })
      rows[2].set({ grow: Number(isWhole), justify: 'end' })
      for (const each of groups.flat()) each.text = width >= WORDY_FROM ? (each.name ?? '') : ''
    },
    refresh() {
      pause.set({ selected: sim.paused, icon: sim.paused ? icons.play : icons.pause })
      undo.enabled = editor.history.canUndo
      redo.enabled = editor.history.canRedo
      mods.selected = dock.widget.visible
      refreshTips()
    },
  }
}
