import { aBoolean, aNumber, anObject, expectKeys, expectValue, optional } from '../checks'
import { internalsOf } from '../simulation/internals'
import type { Simulation, SimulationEvents } from '../simulation/simulation'
import type { Bitmap } from './canvas'
import type { Display, DisplayChanges } from './display'
import { createPicture } from './picture'

/** The options of `createPainter`. */
export interface PainterOptions {
  /** Fire and gas go to `glow`, for a renderer to spread. With `false` they are pixels, and `picture` is complete. */
  glow?: boolean
  /** Leaves the background clear instead of black. The colours are then premultiplied by their alpha. */
  transparent?: boolean
  /** Of the flicker of sparks and flares. The simulation's own stream is never drawn from. */
  seed?: number
  /** The fire display unless told. */
  display?: DisplayChanges
}

/** Works out the picture of a simulation. Each `paint` writes over the same two bitmaps. */
export interface Painter {
  readonly picture: Bitmap
  /** The light to add to the picture, one pixel for each cell of 4 × 4. It builds up and fades over several paints. */
  readonly glow: Bitmap
  readonly display: Readonly<Display>
  /** Makes all the changes, or none if one of them is refused. */
  configure(changes: DisplayChanges): void
  /** In kelvin, the ends of the scale of heat as they are now. */
  readonly heatRange: { readonly low: number; readonly high: number }
  /** Paints the background, sends `beforedraw`, paints the rest, and sends `afterdraw`. */
  paint(): void
  /** Stops listening to the simulation. `paint` does nothing afterwards. */
  dispose(): void
}

const OPTIONS = {
  glow: optional(aBoolean),
  transparent: optional(aBoolean),
  seed: optional(aNumber),
  display: optional(anObject),
}

/** Makes pictures of a simulation with no renderer, so it works in Node too. */
export function createPainter(sim: Simulation, options: PainterOptions = {}): Painter {
  const internals = sim && internalsOf(sim)
  if (!internals) throw new TypeError('A painter needs a simulation, from createSimulation.')
  expectValue("A painter's options", options, anObject)
  expectKeys("The painter's option ", options, OPTIONS)
  const { state, events } = internals
  const { canvas, glow, display, configure, heatRange, forget, paintBackground, paintScene } = createPicture(
    sim,
    state,
    options,
  )
  const stopListening = sim.listen('elementchange', ({ type }) => forget(type))
  const whole = canvas.clip
  let disposed = false

  function announce(type: 'beforedraw' | 'afterdraw') {
    events.emit(type, sim as SimulationEvents[typeof type])
    canvas.clip = whole
  }

  return {
    picture: canvas,
    glow,
    display,
    configure,
    heatRange,

    paint() {
      if (disposed) return
      if (state.canvas === canvas) throw new Error('A painter cannot paint from inside its own painting.')
      const outer = state.canvas
      state.canvas = canvas
      try {
        paintBackground()
        announce('beforedraw')
        paintScene()
        announce('afterdraw')
      } finally {
        state.canvas = outer
      }
    },

    dispose() {
      disposed = true
      stopListening()
    },
  }
}
