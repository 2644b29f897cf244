import { type Bitmap, createPainter, type Display, type Simulation } from '@siltkit/elements'

const THUMBNAIL = { width: 240, height: 150 }

function contextOf(width: number, height: number) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // This keeps it off the GPU, from which reading back is slow.
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D
}

export function canvasOf({ width, height, data }: Bitmap) {
  const context = contextOf(width, height)
  context.putImageData(new ImageData(new Uint8ClampedArray(data), width, height), 0, 0)
  return context.canvas
}

/** The pixels of a picture, shrunk to fit a size and centred on black. */
export function bitmapOf(
  picture: HTMLImageElement | HTMLCanvasElement,
  { width, height }: Omit<Bitmap, 'data'> = picture,
): Bitmap {
  const context = contextOf(width, height)
  const scale = Math.min(width / picture.width, height / picture.height)
  const [across, down] = [picture.width * scale, picture.height * scale]
  context.imageSmoothingQuality = 'high'
  context.fillRect(0, 0, width, height)
  context.drawImage(picture, (width - across) / 2, (height - down) / 2, across, down)
  return { width, height, data: context.getImageData(0, 0, width, height).data }
}

/** The whole field, with fire and gas as pixels. */
export function pictureOf(sim: Simulation, display?: Display) {
  const painter = createPainter(sim, { glow: false, display })
  painter.paint()
  painter.dispose()
  return canvasOf(painter.picture)
}

export const thumbnailOf = (sim: Simulation) => bitmapOf(pictureOf(sim), THUMBNAIL)
