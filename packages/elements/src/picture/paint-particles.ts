import { ID_SHIFT, TYPE_MASK } from '../field/entry'
import { pixelOf } from '../field/shape'
import { ENERGY } from '../registry/traits'
import type { State } from '../simulation/state'
import type { Canvas } from './canvas'
import { blueOf, decorate, greenOf, OPAQUE, pack, redOf, toByte } from './color'
import type { GlowGrid } from './glow-grid'
import { PixelMode } from './look'
import { colorOf, fireColorOf, type Looks } from './looks'
import { FEEDS_GLOW, SHINES } from './modes'
import type { Shine } from './shine'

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
export function createParticlePainter(state: State, looks: Looks, canvas: Canvas, shine: Shine, glow: GlowGrid) {
  const { matter, energy, covered, pool } = state
  const { width, height } = state.shape
  const { fields } = state.stores
  const { flatPixel, glowsAbove } = looks
  const { words } = canvas

  function paintShine(id: number, x: number, y: number, mode: number, color: number) {
    const speed = Math.abs(fields.vx[id]) + Math.abs(fields.vy[id])
    if (mode & PixelMode.spark) shine.spark(x, y, color, fields.life[id])
    if (mode & PixelMode.flare) shine.flare(x, y, color, speed, FLARE_FALLOFF)
    if (mode & PixelMode.longFlare) shine.flare(x, y, color, speed, LONG_FLARE_FALLOFF)
  }

  function paintOne(type: number, id: number, x: number, y: number) {
    const look = looks.of(type, id)
    const { mode } = look
    const color = colorOf(look)
    if (mode & PixelMode.flat) words[y * width + x] = color | OPAQUE
    if (mode & PixelMode.blend) canvas.blend(x, y, color, toByte(look.alpha))
    if (mode & PixelMode.add) canvas.add(x, y, color, toByte(look.alpha))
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
    const isEnergy = (state.tables.traits[type] & ENERGY) !== 0
    const isLeftOut = isEnergy ? energy[at] >>> ID_SHIFT === id : energy[at] !== 0 || matter[at] >>> ID_SHIFT === id
    if (!isLeftOut) paintOne(type, id, x, y)
  }

  function paintRow(y: number) {
    const { temp, dcolour } = fields
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const entry = energy[at] | 0 || matter[at] | 0
      const type = entry & TYPE_MASK
      if (type === 0) continue
      const id = entry >>> ID_SHIFT
      const pixel = flatPixel[type]
      if (pixel === 0 || (glowsAbove[type] !== Infinity && temp[id] > glowsAbove[type])) paintOne(type, id, x, y)
      else words[at] = dcolour[id] >>> 24 === 0 ? pixel : decorated(pixel, dcolour[id] | 0)
    }
  }

  return () => {
    shine.beginPicture()
    for (let place = 0; place < covered.length; place++) paintCovered(covered.items[place])
    for (let y = 0; y < height; y++) paintRow(y)
  }
}
