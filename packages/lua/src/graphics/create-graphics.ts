import { type Bitmap, createPainter, type Painter, PixelModeGroup } from '@siltkit/elements'
import type { LuaOptions } from '../types'
import { defaultPreferences } from './preferences'
import { createScreen } from './screen'

const FIRST_MODES = PixelModeGroup.basic | PixelModeGroup.effects | PixelModeGroup.fire

/** A copy of `under`, with as much of `over` on it as fits. */
function layered(under: Bitmap, over: Bitmap): Bitmap {
  const { width, height } = under
  const data = under.data.slice()
  for (let y = 0; y < height; y++)
    for (let x = 0, to = 4 * y * width, from = 4 * y * over.width; x < width; x++, to += 4, from += 4) {
      const through = 255 - over.data[from + 3]
      for (let channel = 0; channel < 4; channel++)
        data[to + channel] = over.data[from + channel] + Math.floor((data[to + channel] * through) / 255)
    }
  return { width, height, data }
}

/** What mods draw on and display with. With no painter given, the host paints each frame itself, for its events. */
export function createGraphics({ sim, seed, painter: given }: LuaOptions) {
  if (given && !given.configure) throw new TypeError("Lua's option painter must be a painter, such as view.painter.")
  const painter = given ?? createPainter(sim, { seed, glow: false, display: { pixelModes: FIRST_MODES } })
  const screen = createScreen(sim)

  function pictureBy(chosen: Painter) {
    chosen.paint()
    return layered(chosen.picture, screen.shown)
  }

  function picture() {
    if (!given) return pictureBy(painter)
    // The given painter may leave fire and gas to a shader.
    const complete = createPainter(sim, { seed, glow: false, display: given.display })
    try {
      return pictureBy(complete)
    } finally {
      complete.dispose()
    }
  }

  return {
    painter,
    screen,
    preferences: defaultPreferences(),
    picture,
    drawFrame: (draw: () => void) =>
      screen.drawFrame(() => {
        if (!given) painter.paint()
        draw()
      }),
    dispose: () => (given ? undefined : painter.dispose()),
  }
}
