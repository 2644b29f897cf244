import { createRandom } from '@siltkit/core'
import { aBoolean, aNumber, anObject, expectKeys, expectValue, optional } from '../checks'
import { internalsOf } from '../simulation/internals'
import type { Simulation } from '../simulation/simulation'
import { createCanvas } from './canvas'
import { OPAQUE } from './color'
import { createGlowGrid } from './glow-grid'
import { createLooks } from './looks'
import { FIRE_DISPLAY, PLAIN_DISPLAY } from './modes'
import { createParticlePainter } from './paint-particles'
import { createWallPainter } from './paint-walls'
import { createShine } from './shine'

/** The options of `createPainter`. */
export interface PainterOptions {
  /** Fire and gas go to `glow`, for a renderer to spread. With `false` they are pixels, and `picture` is complete. */
  glow?: boolean
  /** Leaves the background clear instead of black. The colours are then premultiplied by their alpha. */
  transparent?: boolean
  /** Of the flicker of sparks and flares. The simulation's own stream is never drawn from. */
  seed?: number
}

/** Red, green, blue and alpha bytes, row by row from the top, as in `ImageData`. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  readonly data: Uint8ClampedArray
}

/** Works out the picture of a simulation. Each `paint` writes over the same two bitmaps. */
export interface Painter {
  readonly picture: Bitmap
  /** The light to add to the picture, one pixel for each cell of 4 × 4. It builds up and fades over several paints. */
  readonly glow: Bitmap
  /** Sends `beforedraw`, paints, and sends `afterdraw`. */
  paint(): void
  /** Stops listening to the simulation. `paint` does nothing afterwards. */
  dispose(): void
}

const OPTIONS = { glow: optional(aBoolean), transparent: optional(aBoolean), seed: optional(aNumber) }

const bitmapOf = (words: Int32Array, width: number): Bitmap => ({
  width,
  height: words.length / width,
  data: new Uint8ClampedArray(words.buffer),
})

/** Makes pictures of a simulation with no renderer, so it works in Node too. */
export function createPainter(sim: Simulation, options: PainterOptions = {}): Painter {
  const internals = sim && internalsOf(sim)
  if (!internals) throw new TypeError('A painter needs a simulation, from createSimulation.')
  expectValue("A painter's options", options, anObject)
  expectKeys("The painter's option ", options, OPTIONS)
  const { state, events } = internals
  const { glow: hasGlow = true, transparent = false, seed } = options

  const canvas = createCanvas(state.shape)
  const glow = createGlowGrid(state.shape)
  const looks = createLooks(sim, state, hasGlow ? FIRE_DISPLAY : PLAIN_DISPLAY)
  const paintWalls = createWallPainter(state, canvas, glow)
  const paintParticles = createParticlePainter(state, looks, canvas, createShine(canvas, createRandom(seed)), glow)
  const stopListening = sim.listen('elementchange', ({ type }) => looks.forget(type))
  let lastFrame = state.frame
  let disposed = false

  return {
    picture: bitmapOf(canvas.words, state.shape.width),
    glow: bitmapOf(glow.shown, state.shape.columns),

    paint() {
      if (disposed) return
      canvas.words.fill(transparent ? 0 : OPAQUE)
      events.emit('beforedraw', sim)
      // Only a clear turns the count of frames back.
      if (state.frame < lastFrame) glow.clear()
      lastFrame = state.frame
      paintWalls()
      paintParticles()
      if (hasGlow) glow.show()
      events.emit('afterdraw', sim)
    },

    dispose() {
      disposed = true
      stopListening()
    },
  }
}
