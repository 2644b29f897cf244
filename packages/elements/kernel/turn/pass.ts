import { isSealing, seal } from '../air/sealing'
import { cellOf, isLive, isOnField, pixelOf } from '../field/places'
import { contactOf, isInStasis, touchesConductingWall, wallBars } from '../field/walls'
import * as host from '../host'
import { blocked, matter, wallKind, width } from '../memory/grids'
import { counters } from '../memory/layout'
import { awake, entityAt, types, vx, vy, xs, ys } from '../memory/particles'
import { hasHeat } from '../memory/settings'
import { hooks, traits } from '../memory/tables'
import { move } from '../movement/move'
import { CONDUCTING_CELLS, END_WORD } from '../shared/codes'
import { FENCED } from '../shared/entry'
import { AFTER_CONDUCTION, SURVIVES_WALLS } from '../shared/hooks'
import { AIRTIGHT, FEELS_CHARGE, LIQUID } from '../shared/traits'
import * as Wall from '../shared/wall-kinds'
import { behave, hasWork } from './behaviour'
import { conduct, convect } from './conduction'
import { push } from './forces'
import { changeByHeat, changeByPressure, isUnderStrain } from './transitions'

/** For a particle in a wall or the border. Returns whether its turn goes on. */
function endureWall(id: i32, x: i32, y: i32): bool {
  const wall = wallKind[cellOf(x, y)]
  const isCrushed = wall === Wall.absorbing || (wall !== Wall.detector && wallBars(types[id], x, y))
  if (!isLive(x, y) || (isCrushed && !(hooks[types[id]] & SURVIVES_WALLS))) {
    host.kill(id)
    return false
  }
  if (wall === Wall.detector) host.pulse(x >> 2, y >> 2)
  return !isInStasis(x, y)
}

/** Returns whether the particle changed state. */
function exchangeHeat(id: i32, type: i32, cell: i32, x: i32, y: i32): bool {
  if (traits[type] & LIQUID) convect(id, type, x, y)
  if (!conduct(id, type, y * width + x, cell)) return false
  const hasChanged = changeByHeat(id, type, cell, x, y)
  if (hooks[types[id]] & AFTER_CONDUCTION) host.afterConduction(id, x, y)
  return hasChanged
}

/** All that happens to one particle in one frame. */
function takeTurn(id: i32): void {
  const x = pixelOf(xs[id])
  const y = pixelOf(ys[id])
  if (!isOnField(x, y)) {
    host.kill(id)
    return
  }
  const at = y * width + x
  const cell = cellOf(x, y)
  if (matter[at] & FENCED && !endureWall(id, x, y)) return

  push(id, types[id], cell, x, y)
  let hasChangedState = hasHeat && exchangeHeat(id, types[id], cell, x, y)
  // A spark from a wall and an explosion are no changes of state: the old element's rules still run.
  let ruler = types[id]
  if (ruler === 0) return
  if (traits[ruler] & FEELS_CHARGE && counters[CONDUCTING_CELLS] > 0 && touchesConductingWall(x, y))
    host.tradeSparks(id, contactOf(x), contactOf(y))
  if (isUnderStrain(types[id], cell) && changeByPressure(id, cell, x, y)) {
    hasChangedState = true
    ruler = types[id]
  }
  if (traits[ruler] & AIRTIGHT && blocked[cell] === 0 && isSealing(id, ruler, x, y)) seal(cell)
  if (types[id] === 0) return

  if (hasWork(id, ruler, at, cell) && behave(id, ruler, at)) return
  if (!hasChangedState && (vx[id] !== 0 || vy[id] !== 0)) move(id)
}

/** Gives every particle that is awake its turn, in order, from one index to another. Changes ahead are seen. */
export function runPass(first: i32, last: i32): void {
  for (let word = first >> 5; word < counters[END_WORD] && word <= last >> 5; word++) {
    let ahead = word === first >> 5 ? -1 << first : -1
    if (word === last >> 5) ahead &= ~(-2 << last)
    while (awake[word] & ahead) {
      const bit = ctz(awake[word] & ahead)
      ahead &= -2 << bit
      takeTurn(entityAt[(word << 5) + bit])
    }
  }
}
