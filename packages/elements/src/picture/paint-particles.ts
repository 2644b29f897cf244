import { ID_SHIFT, TYPE_MASK } from '../../kernel/shared/entry'
import { ENERGY } from '../../kernel/shared/traits'
import { pixelOf } from '../field/shape'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import type { Canvas } from './canvas'
import { blueOf, decorate, greenOf, OPAQUE, pack, redOf, toByte } from './color'
import type { Display } from './display'
import type { GlowGrid } from './glow-grid'
import { PixelMode } from './look'
import type { Looks } from './looks'
import { FEEDS_GLOW, SHINES, SPREADS } from './modes'
import type { Pixels } from './pixels'
import { colorOf, fireColorOf } from './plain-looks'
import type { Shine } from './shine'
import { paintBlob, paintBlur, paintGlow } from './spread'

interface Studio {
  readonly display: Display
  readonly looks: Looks
  readonly pixels: Pixels
  readonly canvas: Canvas
  readonly shine: Shine
  readonly glow: GlowGrid
}

const FLARE_FALLOFF = 1.2
const LONG_FLARE_FALLOFF = 1.01

const decorated = (pixel: number, decoration: number) =>
  OPAQUE |
  pack(
    decorate(redOf(pixel), decoration, 16),
    decorate(greenOf(pixel), decoration, 8),
    decorate(blueOf(pixel), decoration, 0),
  )

/** Returns the function that draws every particle, and feeds the glow. Energy hides the matter in its pixel. */
export function createParticlePainter(sim: Simulation, state: State, studio: Studio) {
  const { display, looks, pixels, canvas, shine, glow } = studio
  const { rules, traits } = state.tables
  const { matter, energy, covered, pool } = state
  const { width, height } = state.shape
  const { fields } = state.stores
  const { flatPixel, glowsAbove } = looks
  const { words } = pixels

  function paintShine(id: number, x: number, y: number, mode: number, color: number) {
    const speed = Math.abs(fields.vx[id]) + Math.abs(fields.vy[id])
    if (mode & PixelMode.spark) shine.spark(x, y, color, fields.life[id])
    if (mode & PixelMode.flare) shine.flare(x, y, color, speed, FLARE_FALLOFF)
    if (mode & PixelMode.longFlare) shine.flare(x, y, color, speed, LONG_FLARE_FALLOFF)
  }

  function paintSpread(x: number, y: number, mode: number, color: number, alpha: number) {
    if (mode & PixelMode.blob) paintBlob(pixels, x, y, color)
    if (mode & PixelMode.glow) paintGlow(pixels, x, y, color, alpha)
    if (mode & PixelMode.blur) paintBlur(pixels, x, y, color)
  }

  function paintOne(type: number, id: number, x: number, y: number) {
    const look = looks.of(type, id)
    if (!look) return
    rules[type].draw?.(sim, id, canvas, look, display)
    const { mode } = look
    if (mode & PixelMode.figure) return
    const color = colorOf(look)
    if (mode & PixelMode.flat) words[y * width + x] = color | OPAQUE
    if (mode & PixelMode.blend) pixels.blend(x, y, color, toByte(look.alpha))
    if (mode & PixelMode.add) pixels.add(x, y, color, toByte(look.alpha))
    if (mode & SPREADS) paintSpread(x, y, mode, color, toByte(look.alpha))
    if (mode & SHINES) paintShine(id, x, y, mode, color)
    if (mode & FEEDS_GLOW && look.fireAlpha >= 1) glow.feed(x, y, mode, fireColorOf(look), toByte(look.fireAlpha))
  }

  /** A particle that shares its pixel with the one that the layer names. */
  function paintCovered(index: number) {
    const id = pool.entityAt[index]
    const type = fields.type[id]
    if (type === 0) return
    const x = pixelOf(fields.x[id])
    const y = pixelOf(fields.y[id])
    const at = y * width + x
    const layer = traits[type] & ENERGY ? energy : matter
    const isHidden = layer === matter && energy[at] !== 0 && !rules[type].draw
    if (!isHidden && layer[at] >>> ID_SHIFT !== id) paintOne(type, id, x, y)
  }

  /** What reaches beyond its pixel would blink if each passing ray hid it. */
  function paintUnderEnergy(entry: number, x: number, y: number) {
    if (rules[entry & TYPE_MASK].draw) paintOne(entry & TYPE_MASK, entry >>> ID_SHIFT, x, y)
  }

  function paintRow(y: number) {
    const { temp, dcolour } = fields
    const { decorations } = display
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const entry = energy[at] | 0 || matter[at] | 0
      const type = entry & TYPE_MASK
      if (type === 0) continue
      if (energy[at] !== 0) paintUnderEnergy(matter[at], x, y)
      const id = entry >>> ID_SHIFT
      const pixel = flatPixel[type]
      if (pixel === 0 || (glowsAbove[type] !== Infinity && temp[id] > glowsAbove[type])) paintOne(type, id, x, y)
      else words[at] = dcolour[id] >>> 24 === 0 || !decorations ? pixel : decorated(pixel, dcolour[id] | 0)
    }
  }

  return () => {
    shine.beginPicture()
    for (let place = 0; place < covered.count(); place++) paintCovered(covered.items[place])
    for (let y = 0; y < height; y++) paintRow(y)
  }
}
