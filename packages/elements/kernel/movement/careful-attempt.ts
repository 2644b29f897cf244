import { leave, relocate } from '../field/layers'
import { cellOf, idIn, isLive, isOnField, pixelOf, placeOf } from '../field/places'
import { isClosedHole } from '../field/walls'
import * as host from '../host'
import { height, matter, wallKind, width } from '../memory/grids'
import { types, xs, ys } from '../memory/particles'
import { hooks, traits } from '../memory/tables'
import { BLOCKED, SHARE } from '../shared/answers'
import { ON_BLOCKED, ON_ENTER, ON_STRUCK, REFUSES_MOVE, SLIPS_INTO, SWALLOWS } from '../shared/hooks'
import { ENERGY, YIELDS_TO_NEUTRONS } from '../shared/traits'
import * as Wall from '../shared/wall-kinds'
import { stir } from '../sleep/waking'
import { answerAt } from './access'
import { mover, track, wrapped } from './mover'

function occupantOf(x: i32, y: i32): i32 {
  return idIn(matter[y * width + x])
}

function collide(id: i32, other: i32): void {
  if (hooks[types[other]] & ON_STRUCK) host.onStruck(other, id)
  if (!(hooks[types[id]] & ON_BLOCKED) || types[other] === 0) return
  host.onBlocked(id, other)
  stir(placeOf(other))
}

/** Energy takes no room, so it pushes matter aside only into a pixel that is free or can be freed. */
function displaceByEnergy(other: i32, x: i32, y: i32): void {
  const behind = occupantOf(mover.x, mover.y)
  if (wallKind[cellOf(mover.x, mover.y)] === Wall.energyOnly) return
  if (behind !== 0 && !(traits[types[behind]] & YIELDS_TO_NEUTRONS)) return
  if (behind !== 0) leave(behind)
  relocate(other, f32(mover.x), f32(mover.y))
  if (behind !== 0) relocate(behind, f32(x), f32(y))
}

function isSwallowed(id: i32, other: i32): bool {
  if (!(hooks[types[other]] & SWALLOWS)) return false
  stir(placeOf(other))
  return host.swallows(other, id)
}

/** Returns whether the way is clear. */
function makeWay(id: i32, x: i32, y: i32): bool {
  if (isSwallowed(id, occupantOf(x, y))) host.kill(id)
  if (types[id] === 0 || (isClosedHole(mover.x, mover.y) && !isClosedHole(x, y))) return false
  if ((hooks[types[id]] & REFUSES_MOVE && host.refusesMove(id, x, y)) || types[id] === 0) return false
  const other = occupantOf(x, y)
  if (other === 0) return true
  if (traits[types[id]] & ENERGY) displaceByEnergy(other, x, y)
  else {
    leave(id)
    relocate(other, xs[id], ys[id])
  }
  return true
}

function mayEnter(id: i32, x: i32, y: i32): bool {
  let answer = answerAt(mover.type, x, y)
  if (answer === BLOCKED && hooks[types[id]] & SLIPS_INTO && host.slipsInto(id, x, y)) answer = SHARE
  const other = occupantOf(x, y)
  if (types[id] === 0) return false
  if (answer === BLOCKED) {
    if (other !== 0) collide(id, other)
    return false
  }
  if (answer !== SHARE) return makeWay(id, x, y)
  if (other !== 0 && hooks[types[id]] & ON_ENTER) host.onEnter(id, other)
  return types[id] !== 0
}

/** An attempt in which an edge, a wall, a shared pixel or a hook has a say. */
export function attemptCarefully(aimedX: f32, aimedY: f32): bool {
  const id = mover.id
  const toX = wrapped(aimedX, width)
  const toY = wrapped(aimedY, height)
  const x = pixelOf(toX)
  const y = pixelOf(toY)
  const isKeptOut = (x !== mover.x || y !== mover.y) && isOnField(x, y) && !mayEnter(id, x, y)
  if (!isKeptOut) {
    if (isLive(x, y)) relocate(id, toX, toY)
    else host.kill(id)
  }
  track(id)
  return !isKeptOut || mover.type === 0
}
