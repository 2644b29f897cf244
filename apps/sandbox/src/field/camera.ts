import type { Vector } from '@siltkit/elements'
import type { Rect, Size } from '@siltkit/ui'
import { clamp } from '../app/clamp'

const MOST_MAGNIFIED = 16

/** Where a picture lies in its room: as large as fits, or magnified and moved about. It is all in CSS pixels. */
export function createCamera(picture: Size) {
  let room: Rect = { x: 0, y: 0, ...picture }
  let magnification = 1
  /** The point of the picture that is in the middle of the room. */
  const centre = { x: picture.width / 2, y: picture.height / 2 }

  function place() {
    const scale = magnification * Math.max(Math.min(room.width / picture.width, room.height / picture.height), 0.01)
    const along = (axis: 'x' | 'y', side: keyof Size) => {
      const length = Math.min(Math.round(picture[side] * scale), room[side])
      const half = Math.min(length / scale, picture[side]) / 2
      centre[axis] = clamp(centre[axis], half, picture[side] - half)
      const start = Math.round(room[axis] + (room[side] - length) / 2)
      return { start, length, corner: start + (half - centre[axis]) * scale }
    }
    const [across, down] = [along('x', 'width'), along('y', 'height')]
    return {
      scale,
      isMagnified: magnification > 1,
      /** Of the whole picture. */
      corner: { x: across.corner, y: down.corner },
      /** The part that is seen. */
      bounds: { x: across.start, y: down.start, width: across.length, height: down.length },
    }
  }

  const camera = {
    /** The same object until it changes. */
    placement: place(),
    fitInto(next: Rect) {
      if (next === room) return
      room = next
      camera.placement = place()
    },
    /** Keeps the picture's point that is at `around` there, and then moves it by `shift`. */
    magnify(factor: number, around: Vector, shift: Vector = { x: 0, y: 0 }) {
      const { corner, scale } = camera.placement
      const growth = clamp(magnification * factor, 1, MOST_MAGNIFIED) / magnification
      const middle = { x: room.x + room.width / 2, y: room.y + room.height / 2 }
      magnification *= growth
      for (const axis of ['x', 'y'] as const)
        centre[axis] =
          (around[axis] - corner[axis]) / scale + (middle[axis] - around[axis] - shift[axis]) / (scale * growth)
      camera.placement = place()
    },
  }
  return camera
}
