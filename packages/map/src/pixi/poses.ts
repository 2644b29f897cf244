import type { Texture } from 'pixi.js'
import type { Character } from '../types'
import type { Art } from './art'

interface Poses {
  /** For each row, the frames of a walk, starting with the standing one. */
  rows: Texture[][]
  duration?: number
}

type Stance = Pick<Character, 'x' | 'y' | 'drawnX' | 'drawnY' | 'direction' | 'jumpHeight'>

const STANDING: Stance = { x: 0, y: 0, drawnX: 0, drawnY: 0, direction: 2, jumpHeight: 0 }

/** Frames follow the distance walked, so the feet keep pace at any speed. A whole walk takes two tiles. */
function stride({ x, y, drawnX, drawnY, jumpHeight }: Stance, frames: number) {
  if (jumpHeight > 0 || (x === drawnX && y === drawnY)) return 0
  const walked = x === drawnX ? drawnY * Math.sign(y - drawnY) : drawnX * Math.sign(x - drawnX)
  const frame = Math.floor(walked * Math.max(frames / 2, 2)) + 1
  return ((frame % frames) + frames) % frames
}

/** Picks the frame of a named picture for a time, in milliseconds, and for how a character faces and moves. */
export function createPoses(art: Art) {
  function cutPoses(name: string): Poses {
    const { texture, columns, rows = 4, duration } = art.sheet(name)
    if (columns * rows === 1) return { rows: [[texture]] }
    const [width, height] = [texture.width / columns, texture.height / rows]
    const order = columns === 3 && !duration ? [1, 0, 1, 2] : Array.from({ length: columns }, (_, column) => column)
    const cutRow = (_: unknown, row: number) =>
      order.map((column) => art.piece(name, { x: column * width, y: row * height, width, height }))
    return { rows: Array.from({ length: rows }, cutRow), duration }
  }

  const posesOf = art.remember(cutPoses, { rows: [[art.missing]] })

  return (name: string, time: number, stance = STANDING) => {
    const { rows, duration } = posesOf(name)
    const frames = rows[stance.direction / 2 - 1] ?? rows[0]
    return frames[duration ? Math.floor(time / duration) % frames.length : stride(stance, frames.length)]
  }
}
