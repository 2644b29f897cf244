import { type Bitmap, createCanvas, type Simulation } from '@siltkit/elements'

/** Powder Toy's screen has its menus to the right of the field and below it. */
const MARGIN = { right: 17, bottom: 40 }

/** What mods have drawn over everything in this frame, with premultiplied alpha. Its top left is the field's. */
export interface LuaScreen extends Bitmap {
  /** Changes whenever the pixels may have. */
  readonly version: number
  readonly isBlank: boolean
}

/** The layer that `gfx` draws on. A frame's drawing stays until the next frame's begins. */
export function createScreen(sim: Simulation) {
  const canvas = createCanvas(sim.width + MARGIN.right, sim.height + MARGIN.bottom)
  const { width, height, data, clip: whole } = canvas
  const shown = { width, height, data, version: 0, isBlank: true }
  let isFinished = false

  function begin() {
    if (isFinished && !shown.isBlank) {
      data.fill(0)
      shown.isBlank = true
      shown.version++
    }
    isFinished = false
  }

  return {
    shown: shown as LuaScreen,
    /** For its clip. Draw on what `use` returns. */
    canvas,

    use() {
      begin()
      shown.isBlank = false
      shown.version++
      return canvas
    },

    /** Ends a frame with its draw phase. What was drawn earlier in the frame is part of it. */
    drawFrame(draw: () => void) {
      begin()
      canvas.clip = whole
      draw()
      canvas.clip = whole
      isFinished = true
    },
  }
}
