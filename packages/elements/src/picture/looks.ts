import { TYPE_COUNT } from '../../kernel/shared/entry'
import { GLOWS_HOT } from '../../kernel/shared/traits'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import { OPAQUE } from './color'
import type { Display } from './display'
import { applySearch, type Search } from './finder'
import type { HeatScale } from './heat-scale'
import { type Look, PixelMode } from './look'
import { fitMode } from './modes'
import { applyDefault, colorOf, copy, flatLook } from './plain-looks'
import { applyDecoration, applyHeatBands, applyHotGlow, applyReading, GLOW_SPAN, greyOfLife } from './tints'

export type Looks = ReturnType<typeof createLooks>

/** Works out how particles look in a display, and remembers what holds for a whole element. */
export function createLooks(sim: Simulation, { tables, stores }: State, display: Display, heat: HeatScale) {
  const look = flatLook(0)
  /** By type: the kept look, or else the one that its hook starts from. */
  const known = new Array<Look | undefined>(TYPE_COUNT).fill(undefined)
  const isKept = new Uint8Array(TYPE_COUNT)
  /** By type: the pixel of a kept look that is one flat colour, or 0. */
  const flatPixel = new Int32Array(TYPE_COUNT)
  const glowsAbove = new Float32Array(TYPE_COUNT)
  const colorOfElement = new Int32Array(TYPE_COUNT)
  let drawnModes = 0
  let search: Search | undefined

  function learn(type: number) {
    // The particles of an element that is gone last until the next step, unseen.
    if (!sim.elements.exists(type)) return undefined
    const { color, highTemperature } = sim.elements.get(type)
    const start = flatLook(color)
    glowsAbove[type] = tables.traits[type] & GLOWS_HOT ? highTemperature.limit - GLOW_SPAN : Infinity
    colorOfElement[type] = colorOf(start)
    known[type] = start
    return start
  }

  function flatPixelOf(type: number) {
    const kept = known[type]
    if (!kept || !isKept[type] || search || display.colors !== 'natural' || tables.rules[type].draw) return 0
    const color = colorOf(kept)
    const isInRange = color === kept.red + kept.green * 0x100 + kept.blue * 0x10000
    return isInRange && fitMode(kept.mode, drawnModes) === PixelMode.flat ? color | OPAQUE : 0
  }

  function keep(type: number, kept: Look) {
    copy(kept, look)
    isKept[type] = 1
    flatPixel[type] = flatPixelOf(type)
  }

  function applyElement(type: number, id: number, start: Look) {
    const { graphics } = tables.rules[type]
    if (!graphics) applyDefault(look, tables.traits[type])
    // A hook that changes its own element has made `start` stale.
    if ((!graphics || graphics(sim, id, look, display) === true) && known[type] === start) keep(type, start)
  }

  function applyDisplay(id: number) {
    const { temp, life, dcolour } = stores.fields
    const { colors } = display
    look.mode = fitMode(look.mode, drawnModes)
    if (colors === 'heat') applyReading(look, heat.colorOf(temp[id]))
    else if (colors === 'life') applyReading(look, greyOfLife(life[id]))
    else if (dcolour[id] >>> 24 !== 0 && display.decorations) applyDecoration(look, dcolour[id] | 0)
    if (colors === 'heatGradient') applyHeatBands(look, temp[id])
  }

  return {
    flatPixel,
    glowsAbove,

    /** The next call overwrites the answer. Its channels may be out of range. */
    of(type: number, id: number) {
      const start = known[type] ?? learn(type)
      if (!start) return undefined
      copy(look, start)
      if (display.colors === 'basic') {
        look.mode = PixelMode.flat
        applyReading(look, colorOfElement[type])
      } else {
        if (isKept[type] === 0) applyElement(type, id, start)
        const { temp } = stores.fields
        if (temp[id] > glowsAbove[type]) applyHotGlow(look, temp[id], glowsAbove[type])
        applyDisplay(id)
      }
      if (search) applySearch(look, search, stores.fields, id)
      return look
    },

    /** For when the display has changed. Kept looks stay kept. */
    refit(modes: number, sought: Search | undefined) {
      drawnModes = modes
      search = sought
      for (let type = 0; type < TYPE_COUNT; type++) flatPixel[type] = flatPixelOf(type)
    },

    forget(type: number) {
      known[type] = undefined
      isKept[type] = 0
      flatPixel[type] = 0
    },
  }
}
