import type { DisplayPreset } from '@siltkit/elements'
import { BRUSH_SHAPES, invertAir, resetAir, resetSparks } from '@siltkit/elements/editor'
import type { Hand } from './field/hand'
import { exportPicture } from './keeping/files'
import { AIR_MODES, DISPLAYS, GRAVITY_MODES } from './laws'
import type { ModsPanel } from './mods/mods-panel'
import type { Palette } from './panels/palette'
import { type Command, shortcuts } from './shortcuts'
import type { Studio } from './studio'
import { showHelp } from './windows/help'
import { showOpen } from './windows/open'
import { showSave } from './windows/save'
import { showScenes } from './windows/scenes'
import { showSettings } from './windows/settings'

const MAGNIFYING = 1.25
const GRIDS = 10

const after = <Item>(items: readonly Item[], item: Item) => items[(items.indexOf(item) + 1) % items.length]

export type Commands = ReturnType<typeof createCommands>

/** What keys and buttons do, by name. */
export function createCommands(
  studio: Studio,
  { hand, palette, dock }: { hand: Hand; palette: Palette; dock: ModsPanel },
) {
  const { sim, editor, field, input, notices } = studio
  const { painter } = field

  const resize = (steps: number) => () =>
    hand.state === 'aiming' ? hand.resizeScope(steps) : studio.setBrushStep(studio.brushStep() + steps)

  const cycle =
    <Key extends 'gravityMode' | 'airMode'>(key: Key, title: string, names: Readonly<Record<string, string>>) =>
    () => {
      const mode = after(Object.keys(names), sim.settings[key])
      sim.configure({ [key]: mode })
      notices.tell(`${title}: ${names[mode]}`)
    }

  const flip = (key: 'newtonianGravity' | 'ambientHeat', title: string) => () => {
    sim.configure({ [key]: !sim.settings[key] })
    notices.tell(`${title}: ${sim.settings[key] ? 'on' : 'off'}`)
  }

  const displays = Object.entries(DISPLAYS).map(([preset, title]) => [
    preset,
    () => {
      painter.configure({ preset: preset as DisplayPreset })
      notices.tell(`Display: ${title}`)
    },
  ])

  return {
    ...(Object.fromEntries(displays) as Record<DisplayPreset, () => void>),
    pause: studio.togglePause,
    step: studio.step,
    clear: studio.clear,
    smallerBrush: resize(-1),
    largerBrush: resize(1),
    nextShape: () => editor.configure({ shape: after(BRUSH_SHAPES, editor.settings.shape) }),
    search: palette.search,
    replace: studio.toggleReplace,
    decorate: () => studio.choose(editor.settings.menu === 'decoration' ? 'SAND' : 'DEFAULT_DECOR_SET'),
    property: () => studio.choose('DEFAULT_UI_PROPERTY'),
    undo: editor.history.undo,
    redo: editor.history.redo,
    copy: () => hand.take('copy'),
    cut: () => hand.take('cut'),
    paste: hand.startPasting,
    rotate: () => hand.turn({ turns: 1 }),
    flip: () => hand.turn({ flip: true }),
    overturn: () => hand.turn({ flip: true, turns: 2 }),
    cancel: hand.rest,
    magnify: () => field.magnify(MAGNIFYING, input.pointer),
    shrink: () => field.magnify(1 / MAGNIFYING, input.pointer),
    grid: () => painter.configure({ grid: (painter.display.grid + 1) % GRIDS }),
    find() {
      const type = editor.selected('left').element
      painter.configure({ find: painter.display.find || !type ? null : { type } })
    },
    nextGravity: cycle('gravityMode', 'Gravity', GRAVITY_MODES),
    nextAir: cycle('airMode', 'Air', AIR_MODES),
    newtonianGravity: flip('newtonianGravity', 'Masses attract'),
    ambientHeat: flip('ambientHeat', 'Air carries heat'),
    invertAir: () => editor.history.record(() => invertAir(sim)),
    resetAir: () => editor.history.record(() => resetAir(sim)),
    resetSparks: () => editor.history.record(() => resetSparks(sim)),
    open: () => showOpen(studio, dock),
    save: () => showSave(studio),
    screenshot: () => exportPicture(studio, studio.opened.name),
    scenes: () => showScenes(studio),
    settings: () => showSettings(studio),
    help: () => showHelp(studio),
    mods: () => dock.show(!dock.widget.visible && 'Mods'),
    console: () => dock.show('Console'),
  }
}

/** The keys that are held, for zooming and for the stickmen, are bound where they are used. */
export function bindCommands({ input, scene }: Studio, commands: Partial<Record<Command, () => unknown>>) {
  for (const { command, is } of shortcuts)
    if (is !== 'hold') input.onControl(scene, command, () => commands[command]?.())
  // Strokes listen to raw events. Only a binding keeps the browser from opening its menu or selecting text.
  input.onDown(scene, ['MouseLeft', 'MouseMiddle', 'MouseRight', 'Ctrl+MouseLeft', 'Ctrl+MouseRight'], () => {})
}
