import type { Simulation } from '@siltkit/elements'
import type { Piece } from '@siltkit/elements/editor'
import { BufferImageSource, Texture } from 'pixi.js'

const CELL = 4
const WALL_COLOR = 0x808080

/** A plain picture of a piece, to show where it would land. */
export function textureOfPiece({ elements }: Simulation, { columns, rows, particles, palette, cells }: Piece) {
  const [width, height] = [columns * CELL, rows * CELL]
  const bytes = new DataView(new ArrayBuffer(4 * width * height))
  const put = (x: number, y: number, color: number) => bytes.setUint32(4 * (y * width + x), color * 256 + 255)

  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) if (cells.wall[(y >> 2) * columns + (x >> 2)] !== 0) put(x, y, WALL_COLOR)
  particles.type.forEach((type, place) => {
    const [x, y] = [particles.x[place], particles.y[place]]
    const isShown = type !== 0 && x >= 0 && y >= 0 && x < width && y < height && elements.exists(palette[type])
    const decoration = particles.dcolour[place]
    if (isShown) put(x, y, decoration >>> 31 ? decoration & 0xffffff : elements.get(palette[type]).color)
  })
  const resource = new Uint8Array(bytes.buffer)
  return new Texture({
    source: new BufferImageSource({ resource, width, height, format: 'rgba8unorm', scaleMode: 'nearest' }),
  })
}
