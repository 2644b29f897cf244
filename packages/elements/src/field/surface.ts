import type { State } from '../simulation/state'
import { isOnField, pixelOf } from './shape'
import type { Vector } from './vector'

/** Where a particle meets a surface. */
export interface Surface {
  /** The pixel that it hits. */
  readonly x: number
  readonly y: number
  /** One unit long, at right angles to the surface. A speck is too small to have one. */
  readonly normal: Readonly<Vector> | undefined
}

/** The eight directions, clockwise from the right. */
const DX = [1, 1, 0, -1, -1, -1, 0, 1]
const DY = [0, 1, 1, 1, 0, -1, -1, -1]
const ANY_DIRECTION = 0xff
const SAMPLES = 20
const SAMPLES_A_FRAME = 16
const LONGEST_WALK = 10
const SHORTEST_SURFACE = 3

type IsHard = (x: number, y: number) => boolean

function directionsAlong(x: number, y: number) {
  let directions = 0
  for (let way = 0; way < 8; way++) if (DX[way] * x + DY[way] * y >= 0) directions |= 1 << way
  return directions
}

/** Finds the slope of a surface by walking along it both ways from the pixel that is hit. */
export function createSurfaceFinder({ shape, stores: { fields } }: State) {
  const isSurface = (x: number, y: number, isHard: IsHard) =>
    isHard(x, y) && !(isHard(x + 1, y) && isHard(x - 1, y) && isHard(x, y + 1) && isHard(x, y - 1))

  /** The first hard direction whose next one, going round by `turn`, is not. */
  function nextWay(x: number, y: number, allowed: number, turn: number, isHard: IsHard) {
    let hard = 0
    for (let way = 0; way < 8; way++) if (allowed & (1 << way) && isHard(x + DX[way], y + DY[way])) hard |= 1 << way
    for (let way = 0; way < 8; way++) if (hard & (1 << way) && !(hard & (1 << ((way + turn) & 7)))) return way
    return -1
  }

  function walk(x: number, y: number, allowed: number, turn: number, isHard: IsHard) {
    const end = { x, y, steps: 0 }
    let onward = ANY_DIRECTION
    while (
      end.steps < LONGEST_WALK &&
      isOnField(shape, end.x - 1, end.y - 1) &&
      isOnField(shape, end.x + 1, end.y + 1)
    ) {
      const way = nextWay(end.x, end.y, allowed & onward, turn, isHard)
      if (way < 0) break
      end.x += DX[way]
      end.y += DY[way]
      end.steps++
      onward = (1 << ((way - 1) & 7)) | (1 << way) | (1 << ((way + 1) & 7))
    }
    return end
  }

  function normalAt(id: number, x: number, y: number, isHard: IsHard, anyDirection: boolean) {
    const vx = fields.vx[id]
    const vy = fields.vy[id]
    const left = walk(x, y, anyDirection ? ANY_DIRECTION : directionsAlong(-vy, vx), 1, isHard)
    const right = walk(x, y, anyDirection ? ANY_DIRECTION : directionsAlong(vy, -vx), -1, isHard)
    const dx = right.x - left.x
    const dy = right.y - left.y
    const length = Math.sqrt(dx * dx + dy * dy)
    return left.steps + right.steps < SHORTEST_SURFACE || length === 0 ? undefined : { x: dy / length, y: -dx / length }
  }

  /** For a mirror the two walks keep to their own sides of the ray. For a lens they may take `anyDirection`. */
  return (id: number, isHard: IsHard, anyDirection: boolean): Surface | undefined => {
    for (let sample = 0; sample < SAMPLES; sample++) {
      const x = pixelOf(fields.x[id] + (sample * fields.vx[id]) / SAMPLES_A_FRAME)
      const y = pixelOf(fields.y[id] + (sample * fields.vy[id]) / SAMPLES_A_FRAME)
      if (!isOnField(shape, x, y)) break
      if (isSurface(x, y, isHard)) return { x, y, normal: normalAt(id, x, y, isHard, anyDirection) }
    }
    return undefined
  }
}
