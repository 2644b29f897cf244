import { TYPE_COUNT } from '../field/entry'
import { GAS, GLOWS_HOT, LIQUID, RADIOACTIVE } from '../registry/traits'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import { decorate, OPAQUE, pack, toByte } from './color'
import { type Look, PixelMode } from './look'
import { fitMode } from './modes'

export type Looks = ReturnType<typeof createLooks>

/** Hot glow starts this far below the element's `highTemperature`. */
const GLOW_SPAN = 800
const GAS_ALPHA = 125

const flatLook = (color: number): Look => ({
  mode: PixelMode.flat,
  red: (color >> 16) & 255,
  green: (color >> 8) & 255,
  blue: color & 255,
  alpha: 255,
  fireRed: 0,
  fireGreen: 0,
  fireBlue: 0,
  fireAlpha: 0,
})

function copy(to: Look, from: Look) {
  to.mode = from.mode
  to.red = from.red
  to.green = from.green
  to.blue = from.blue
  to.alpha = from.alpha
  to.fireRed = from.fireRed
  to.fireGreen = from.fireGreen
  to.fireBlue = from.fireBlue
  to.fireAlpha = from.fireAlpha
}

/** The look of an element that has no `graphics` hook. */
function applyDefault(look: Look, traits: number) {
  if (traits & RADIOACTIVE) look.mode |= PixelMode.glow
  if (traits & LIQUID) look.mode |= PixelMode.blur
  if ((traits & GAS) === 0) return
  look.mode = PixelMode.fireBlend | PixelMode.decorateFire
  look.fireRed = look.red >> 1
  look.fireGreen = look.green >> 1
  look.fireBlue = look.blue >> 1
  look.fireAlpha = GAS_ALPHA
}

function applyHeat(look: Look, temperature: number, glowsAbove: number) {
  const heat = Math.trunc(Math.min(temperature - glowsAbove, GLOW_SPAN))
  const angle = (Math.PI * heat) / (glowsAbove + 2 * GLOW_SPAN)
  look.red += Math.trunc(226 * Math.sin(angle))
  look.green += Math.trunc(-34 * Math.sin(4.55 * angle))
  look.blue += Math.trunc(-64 * Math.sin(2.22 * angle))
}

function applyDecoration(look: Look, decoration: number) {
  if ((look.mode & PixelMode.noDecoration) === 0) {
    look.red = decorate(look.red, decoration, 16)
    look.green = decorate(look.green, decoration, 8)
    look.blue = decorate(look.blue, decoration, 0)
  }
  if (look.mode & PixelMode.decorateFire) {
    look.fireRed = decorate(look.fireRed, decoration, 16)
    look.fireGreen = decorate(look.fireGreen, decoration, 8)
    look.fireBlue = decorate(look.fireBlue, decoration, 0)
  }
}

export const colorOf = (look: Look) => pack(toByte(look.red), toByte(look.green), toByte(look.blue))
export const fireColorOf = (look: Look) => pack(toByte(look.fireRed), toByte(look.fireGreen), toByte(look.fireBlue))

/** Works out how particles look in a display, and remembers what holds for a whole element. */
export function createLooks(sim: Simulation, { tables, stores }: State, display: number) {
  const look = flatLook(0)
  /** By type: the kept look, or else the one that its hook starts from. */
  const known = new Array<Look | undefined>(TYPE_COUNT).fill(undefined)
  const isKept = new Uint8Array(TYPE_COUNT)
  /** By type: the pixel of a kept look that is one flat colour, or 0. */
  const flatPixel = new Int32Array(TYPE_COUNT)
  const glowsAbove = new Float32Array(TYPE_COUNT)

  function learn(type: number) {
    const element = sim.elements.exists(type) ? sim.elements.get(type) : undefined
    const start = flatLook(element?.color ?? 0)
    // The particles of an element that is gone last until the next step, unseen.
    if (!element) start.mode = 0
    glowsAbove[type] = element && tables.traits[type] & GLOWS_HOT ? element.highTemperature.limit - GLOW_SPAN : Infinity
    known[type] = start
    return start
  }

  function keep(type: number, kept: Look) {
    copy(kept, look)
    isKept[type] = 1
    const color = colorOf(look)
    const isInRange = color === look.red + look.green * 0x100 + look.blue * 0x10000
    if (isInRange && fitMode(look.mode, display) === PixelMode.flat) flatPixel[type] = color | OPAQUE
  }

  function applyElement(type: number, id: number, start: Look) {
    const { graphics } = tables.rules[type]
    if (!graphics) applyDefault(look, tables.traits[type])
    // A hook that changes its own element has made `start` stale.
    if ((!graphics || graphics(sim, id, look) === true) && known[type] === start) keep(type, start)
  }

  return {
    flatPixel,
    glowsAbove,

    /** The next call overwrites the answer. Its channels may be out of range. */
    of(type: number, id: number) {
      const start = known[type] ?? learn(type)
      copy(look, start)
      if (isKept[type] === 0) applyElement(type, id, start)
      const { temp, dcolour } = stores.fields
      if (temp[id] > glowsAbove[type]) applyHeat(look, temp[id], glowsAbove[type])
      look.mode = fitMode(look.mode, display)
      if (dcolour[id] >>> 24 !== 0) applyDecoration(look, dcolour[id] | 0)
      return look
    },

    forget(type: number) {
      known[type] = undefined
      isKept[type] = 0
      flatPixel[type] = 0
    },
  }
}
