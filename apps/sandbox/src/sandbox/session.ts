import type { ErrorHandler } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { clearField, createEditor, type MenuTool } from '@siltkit/elements/editor'
import type { Size } from '@siltkit/ui'
import type { World } from 'bitecs'
import { clamp } from '../app/clamp'
import { buildTray } from '../scenes/tray'

/** The steps of the brush's radius: fine where a pixel matters, and quick where it does not. */
export const RADII = [0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40, 60]

export const SAMPLER = 'DEFAULT_UI_SAMPLE'
const ERASERS: Partial<Record<MenuTool['kind'], string>> = { wall: 'DEFAULT_WL_ERASE', decoration: 'DEFAULT_DECOR_CLR' }
const PARTICLE_ERASER = 'DEFAULT_PT_NONE'

export type Session = ReturnType<typeof createSession>

/** A field and the player's tools for it. Keys and widgets both come here, and it knows of neither. */
export function createSession(world: World, { width, height }: Size, onError?: ErrorHandler) {
  const sim = createSimulation(world, { elements: catalogue, width, height, onError })
  const editor = createEditor(sim, { settings: { radiusX: 6, radiusY: 6 }, onError })
  /** What to go back to when the eraser or the sampler is put down. */
  let chosen = ''

  const holds = (identifier: string) => editor.selected('left').identifier === identifier
  const eraser = () => editor.selected('right').identifier

  function choose(wanted: string) {
    const { identifier, menuSection, kind } = editor.tools.get(wanted)
    chosen = identifier
    editor.configure({ menu: menuSection })
    editor.select('right', ERASERS[kind] ?? PARTICLE_ERASER)
    editor.select('left', identifier)
  }

  function toggle(identifier: string) {
    if (holds(identifier)) return editor.select('left', editor.tools.find(chosen)?.identifier ?? 'SAND')
    if (!holds(SAMPLER) && !holds(eraser())) chosen = editor.selected('left').identifier
    editor.select('left', identifier)
  }

  /** The place in `RADII` of the brush, which a mod may have given any size. */
  const brushStep = () =>
    Math.max(
      0,
      RADII.findLastIndex((radius) => radius <= editor.settings.radiusX),
    )

  function setBrushStep(step: number) {
    const radius = RADII[clamp(step, 0, RADII.length - 1)]
    editor.configure({ radiusX: radius, radiusY: radius })
  }

  function empty() {
    clearField(sim)
    if (sim.settings.edgeMode === 'void') buildTray(sim)
  }

  choose('SAND')
  return {
    sim,
    editor,
    choose,
    holds,
    isErasing: () => holds(eraser()),
    toggleEraser: () => toggle(eraser()),
    toggleSampler: () => toggle(SAMPLER),
    toggleReplace: () => editor.configure({ filterMode: editor.settings.filterMode === 'off' ? 'replace' : 'off' }),
    toggleFavourite() {
      const { identifier } = editor.selected('left')
      const others = editor.settings.favourites.filter((other) => other !== identifier)
      editor.configure({
        favourites: others.length < editor.settings.favourites.length ? others : [...others, identifier],
      })
    },
    brushStep,
    setBrushStep,
    togglePause() {
      sim.paused = !sim.paused
    },
    step() {
      sim.paused = true
      sim.step()
    },
    clear: () => editor.history.record(empty),
    dispose() {
      editor.dispose()
      sim.dispose()
    },
  }
}
