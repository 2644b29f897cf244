import { type Simulation, Wall } from '../../index'
import { elementOf } from '../rules/particle'
import { SWITCHED_ON } from '../rules/switching'
import { Type } from '../type'

/** By heading: left, up, right, down. */
export const STEP_X = [-1, 0, 1, 0] as const
export const STEP_Y = [0, -1, 0, 1] as const

const RIGHT = 1
const BACK = 2
const LEFT = 3
const WHIM = 1 / 340
const BORDER = 4

const turned = (heading: number, turn: number) => (heading + turn) & 3

function isGoneBy(sim: Simulation, id: number, time: number) {
  const life = sim.fields.life[id]
  if (life >= time) return false
  const { flags } = elementOf(sim, id)
  if (life > 0 && flags.includes('diesAfterCountdown')) return true
  return flags.includes('diesWithoutLife') && flags.includes('lifeCountsDown')
}

function isFree(sim: Simulation, x: number, y: number, time: number) {
  if (x < BORDER || y < BORDER || x >= sim.width - BORDER || y >= sim.height - BORDER) return false
  if (sim.walls.get(x >> 2, y >> 2) !== Wall.none) return false
  const other = sim.matterAt(x, y)
  if (other === undefined) return true
  const { type, life, tmp2 } = sim.fields
  if (type[other] === Type.SWCH && life[other] >= SWITCHED_ON) return true
  return (type[other] === Type.INVIS && tmp2[other] === 1) || isGoneBy(sim, other, time)
}

/** How many pixels in a row are free, each by the time that the cycle could be there. */
function runFrom(sim: Simulation, x: number, y: number, heading: number, time: number, most: number) {
  let run = 0
  while (run < most && isFree(sim, x + (run + 1) * STEP_X[heading], y + (run + 1) * STEP_Y[heading], time + run)) run++
  return run
}

/** The free pixels ahead, and to both sides of each of those. It may stop counting at `enough`. */
function roomTowards(sim: Simulation, x: number, y: number, heading: number, sight: number, enough: number) {
  const ahead = runFrom(sim, x, y, heading, 0, sight)
  let room = ahead
  for (let far = 1; far <= ahead && room < enough; far++) {
    const column = x + far * STEP_X[heading]
    const row = y + far * STEP_Y[heading]
    room += runFrom(sim, column, row, turned(heading, LEFT), far, sight - far - 1)
    room += runFrom(sim, column, row, turned(heading, RIGHT), far, sight - far - 1)
  }
  return room
}

function whimOf({ random }: Simulation) {
  const draw = random.fraction()
  return draw < WHIM ? RIGHT : draw < 2 * WHIM ? LEFT : 0
}

/** A cycle keeps its heading, or now and then turns for no reason, unless there is more room another way. */
export function chooseHeading(
  sim: Simulation,
  x: number,
  y: number,
  heading: number,
  sight: number,
  isSteady: boolean,
) {
  const whim = isSteady ? 0 : whimOf(sim)
  const first = turned(heading, whim)
  const firstRoom = roomTowards(sim, x, y, first, sight, sight)
  if (firstRoom >= sight) return first

  const second = whim !== 0 ? heading : turned(heading, isSteady || sim.random.chance(1 / 2) ? RIGHT : LEFT)
  const third = turned(whim !== 0 ? first : second, BACK)
  const secondRoom = roomTowards(sim, x, y, second, sight, Infinity)
  const thirdRoom = roomTowards(sim, x, y, third, sight, Infinity)
  if (thirdRoom > Math.max(firstRoom, secondRoom)) return third
  return secondRoom > firstRoom ? second : first
}
