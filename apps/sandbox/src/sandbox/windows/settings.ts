import { type DisplayPreset, presetOf, type Settings, Wall } from '@siltkit/elements'
import { USUAL_FIELD } from '../../scenes/scenes'
import { buildTray } from '../../scenes/tray'
import { openingOfResize } from '../keeping/openings'
import { AIR_MODES, DISPLAYS, GRAVITY_MODES } from '../laws'
import { fieldSizeFor } from '../panels/layout'
import type { Studio } from '../studio'
import { heading, showWindow } from './show-window'

const EDGES = { tray: 'A floor and sides', void: 'Open', solid: 'Solid', loop: 'Wrap around' }
const SIZES = [{ width: 320, height: 200 }, USUAL_FIELD, { width: 960, height: 600 }, { width: 1280, height: 800 }]
const SWITCHES = {
  heat: 'Particles share heat',
  ambientHeat: 'Air carries heat',
  newtonianGravity: 'Masses attract',
  waterEqualisation: 'Liquids find their level',
} as const

export function showSettings(studio: Studio) {
  const { ui, sim, editor } = studio
  const { painter } = studio.field
  const configure = (changes: Partial<Settings>) => editor.history.record(() => sim.configure(changes))

  function choice(
    name: string,
    titles: Readonly<Record<string, string>>,
    current: string | undefined,
    change: (key: string) => void,
  ) {
    const keys = Object.keys(titles)
    const select = ui.select({
      name,
      placeholder: 'Custom',
      options: Object.values(titles),
      value: keys.indexOf(current ?? ''),
      width: 190,
      change: ({ value }) => change(keys[value]),
    })
    return ui.row({ align: 'center' }, [ui.label({ text: name, grow: 1 }), select])
  }

  const tick = (text: string, checked: boolean, change: (isOn: boolean) => void) =>
    ui.checkbox({ text, checked, action: (box) => change(box.checked) })

  function setEdges(edges: string) {
    editor.history.record(() => {
      sim.configure({ edgeMode: edges === 'tray' ? 'void' : (edges as Settings['edgeMode']) })
      if (edges === 'tray') buildTray(sim)
    })
  }

  const hasTray = sim.walls.get(0, sim.air.rows - 1) === Wall.airOnly
  const sizeName = ({ width, height }: { width: number; height: number }) => `${width} × ${height}`
  const sizes = new Map([...SIZES, fieldSizeFor(ui.screen.bounds), sim].map((size) => [sizeName(size), size]))

  function resize(name: string) {
    window.close()
    studio.open(openingOfResize(studio.opened.name, sim, sizes.get(name) ?? sim, hasTray))
  }

  const window = showWindow(ui, { title: 'Settings', width: 380 }, [
    heading(ui, 'Looking'),
    choice('Display', DISPLAYS, presetOf(painter.display), (preset) =>
      painter.configure({ preset: preset as DisplayPreset }),
    ),
    tick('Show decoration', painter.display.decorations, (decorations) => painter.configure({ decorations })),
    tick('Show a grid', painter.display.grid > 0, (isOn) => painter.configure({ grid: isOn ? 4 : 0 })),
    heading(ui, 'This field'),
    choice('Gravity', GRAVITY_MODES, sim.settings.gravityMode, (mode) =>
      configure({ gravityMode: mode as Settings['gravityMode'] }),
    ),
    choice('Air', AIR_MODES, sim.settings.airMode, (mode) => configure({ airMode: mode as Settings['airMode'] })),
    choice('Edges', EDGES, hasTray ? 'tray' : sim.settings.edgeMode, setEdges),
    choice('Field size', Object.fromEntries([...sizes.keys()].map((name) => [name, name])), sizeName(sim), resize),
    ...Object.entries(SWITCHES).map(([key, text]) =>
      tick(text, sim.settings[key as keyof typeof SWITCHES], (isOn) => configure({ [key]: isOn })),
    ),
  ])
}
