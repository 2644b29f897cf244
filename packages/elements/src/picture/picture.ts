import { createRandom } from '@siltkit/core'
import type { Simulation } from '../simulation/simulation'
import type { State } from '../simulation/state'
import { OPAQUE } from './color'
import { canvasOver } from './create-canvas'
import type { PainterOptions } from './create-painter'
import { type DisplayChanges, defaultDisplay } from './display'
import { changeDisplay, checkDisplay } from './display-checks'
import { GLOW_DIMMING, type Search, valuesSought } from './finder'
import { createGlowGrid } from './glow-grid'
import { createHeatScale } from './heat-scale'
import { PixelMode } from './look'
import { createLooks } from './looks'
import { FEEDS_GLOW } from './modes'
import { createAirPainter } from './paint-air'
import { createGravityPainter } from './paint-gravity'
import { paintGrid } from './paint-grid'
import { createParticlePainter } from './paint-particles'
import { createWallPainter } from './paint-walls'
import { createPixels } from './pixels'
import { createShine } from './shine'
import { createTrails } from './trails'

/** The layers of a picture, and the order in which a display paints them. */
export function createPicture(sim: Simulation, state: State, options: PainterOptions) {
  const { width, height, columns, rows } = state.shape
  const display = defaultDisplay(width, height)
  const pixels = createPixels(width, height)
  const canvas = canvasOver(pixels)
  const glow = createGlowGrid(state.shape)
  const heat = createHeatScale(state, display)
  const looks = createLooks(sim, state, display, heat)
  const shine = createShine(pixels, createRandom(options.seed))
  const trails = createTrails(pixels, options.transparent ? 0 : OPAQUE)
  const gravity = createGravityPainter(state, pixels)
  const paintAir = createAirPainter(state, display, heat, pixels)
  const paintWalls = createWallPainter(state, pixels, glow)
  const paintParticles = createParticlePainter(sim, state, { display, looks, pixels, canvas, shine, glow })
  let lastFrame = state.frame
  let search: Search | undefined

  const drawnModes = () => display.pixelModes & ~(options.glow === false ? FEEDS_GLOW : 0)

  function configure(changes: DisplayChanges) {
    checkDisplay(changes)
    if (changes.find !== undefined) search = changes.find ? valuesSought(sim.elements, changes.find) : undefined
    changeDisplay(display, changes)
    looks.refit(drawnModes(), search)
    heat.fixLimits()
    if (!display.persistent) trails.clear()
  }

  function paintBackground() {
    // Only a clear turns the count of frames back.
    if (state.frame < lastFrame) for (const memory of [glow, trails]) memory.clear()
    lastFrame = state.frame
    heat.update()
    trails.beginPicture()
    paintAir()
  }

  function paintScene() {
    const { newtonianGravity } = state.settings
    if (display.gravityField && newtonianGravity) gravity.markField()
    paintWalls((display.pixelModes & PixelMode.blob) !== 0, search !== undefined)
    if (display.grid > 0) paintGrid(pixels, display)
    paintParticles()
    if (display.persistent) trails.keep()
    if (drawnModes() & FEEDS_GLOW) glow.show(search ? display.fireSize / GLOW_DIMMING : display.fireSize)
    else glow.clear()
    for (const { drawOver } of state.tables.rules) drawOver?.(sim, canvas, display)
    if (display.gravityZones) gravity.markZones()
    if (display.lensing && newtonianGravity) gravity.bendPicture()
  }

  configure(options.display ?? {})
  return {
    canvas,
    glow: { width: columns, height: rows, data: new Uint8ClampedArray(glow.shown.buffer) },
    display,
    configure,
    heatRange: heat.range,
    forget: looks.forget,
    paintBackground,
    paintScene,
  }
}
