import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import { createFont } from './font/create-font'

type Shape = 'line' | 'rect' | 'fillRect' | 'ellipse' | 'fillEllipse'

const channel = (args: Args, position: number) => Math.min(Math.max(args.integer(position, 255), 0), 255)
const colorAt = (args: Args, red: number) =>
  (channel(args, red) << 16) | (channel(args, red + 1) << 8) | channel(args, red + 2)

const textAt = (args: Args, position: number) => (args.has(position) ? args.view(position) : new Uint8Array())

/** The `gfx` table. It draws on the picture of the field while that is being painted, and otherwise on the screen. */
export function installGfx({ sim, define, drive, graphics }: Host) {
  const { screen } = drive(graphics)
  const font = createFont()
  const target = () => sim.canvas ?? screen.use()

  /** The legacy rectangles start `inset` further in, and are `growth` larger. */
  const shape =
    (name: Shape, inset = 0, growth = 0): Native =>
    (args) =>
      target()[name](
        args.laxInteger(1) + inset,
        args.laxInteger(2) + inset,
        args.laxInteger(3) + growth,
        args.laxInteger(4) + growth,
        colorAt(args, 5),
        channel(args, 8),
      )

  const drawLine = shape('line')
  const drawPixel: Native = (args) =>
    target().pixel(args.laxInteger(1), args.laxInteger(2), colorAt(args, 3), channel(args, 6))
  const drawText: Native = (args) =>
    font.draw(target(), args.laxInteger(1), args.laxInteger(2), textAt(args, 3), colorAt(args, 4), channel(args, 7))

  function setClipRect(args: Args) {
    const canvas = sim.canvas ?? screen.canvas
    const { x, y, width, height } = canvas.clip
    canvas.clip = {
      x: args.integer(1, 0),
      y: args.integer(2, 0),
      width: args.integer(3, canvas.width),
      height: args.integer(4, canvas.height),
    }
    return [x, y, width, height]
  }

  define('gfx', {
    WIDTH: screen.canvas.width,
    HEIGHT: screen.canvas.height,
    drawPixel,
    drawLine,
    drawText,
    drawRect: shape('rect'),
    fillRect: shape('fillRect'),
    drawCircle: shape('ellipse'),
    fillCircle: shape('fillEllipse'),
    setClipRect,
    textSize: (args) => Object.values(font.measure(textAt(args, 1))),
    getColors: (args) => [16, 8, 0, 24].map((shift) => (args.laxInteger(1) >>> shift) & 255),
    getHexColor: (args) => [16, 8, 0, 24].reduce((sum, shift, at) => sum + (args.laxInteger(at + 1) << shift), 0) >>> 0,
  })
  define('tpt', {
    drawpixel: drawPixel,
    drawline: drawLine,
    drawtext: drawText,
    drawrect: shape('rect', 0, 1),
    fillrect: shape('fillRect', 1, -1),
    textwidth: (args) => font.measure(textAt(args, 1)).width - 1,
  })
}
