// An element's reactions and update hooks. Each `run…` returns whether the turn is over.

import { cellOf, isOnField, pixelOf } from '../field/places'
import * as host from '../host'
import { pressure } from '../memory/grids'
import { ctype, life, temp, types, xs, ys } from '../memory/particles'
import { hasHeat } from '../memory/settings'
import {
  hooks,
  traits,
  updatesAboveCtype,
  updatesAboveTemp,
  updatesFromPressure,
  updatesUpToLife,
} from '../memory/tables'
import { AFTER_UPDATE, BEFORE_UPDATE, INSTEAD_OF_UPDATE, WITHOUT_HEAT } from '../shared/hooks'
import { HAS_ADDED_HOOKS } from '../shared/traits'
import { stir } from '../sleep/waking'
import { attendTo, countNeighbours } from './neighbours'
import { mayHavePartner, react } from './reactions'

function isUpdateDue(id: i32, type: i32, cell: i32): bool {
  if (!(f32(life[id]) <= updatesUpToLife[type] && temp[id] > updatesAboveTemp[type])) return false
  return f32(ctype[id]) > updatesAboveCtype[type] || pressure[cell] >= updatesFromPressure[type]
}

function runOwnRules(id: i32, type: i32, at: i32): bool {
  const typeBefore = types[id]
  if (typeBefore === type && mayHavePartner(type, at) && react(id, type, at)) return true
  if (types[id] !== typeBefore) return types[id] === 0
  const x = pixelOf(xs[id])
  const y = pixelOf(ys[id])
  return isOnField(x, y) && isUpdateDue(id, type, cellOf(x, y)) && (host.update(type, id, x, y) || types[id] === 0)
}

function runAdded(hook: i32, type: i32, id: i32): bool {
  if (!(hooks[type] & hook)) return false
  return host.addedUpdate(hook, type, id, pixelOf(xs[id]), pixelOf(ys[id])) || types[id] === 0
}

function runAll(id: i32, type: i32, at: i32): bool {
  // Counted now, so that each hook learns how things stood before any of them ran.
  countNeighbours()
  if (runAdded(BEFORE_UPDATE, type, id)) return true
  if (hooks[type] & INSTEAD_OF_UPDATE ? runAdded(INSTEAD_OF_UPDATE, type, id) : runOwnRules(id, type, at)) return true
  return runAdded(AFTER_UPDATE, types[id], id) || (!hasHeat && runAdded(WITHOUT_HEAT, types[id], id))
}

function hasOnlyOwnRules(type: i32): bool {
  return hasHeat && !(traits[type] & HAS_ADDED_HOOKS)
}

/** A quick test that spares most particles `behave`. */
export function hasWork(id: i32, type: i32, at: i32, cell: i32): bool {
  return !hasOnlyOwnRules(type) || isUpdateDue(id, type, cell) || mayHavePartner(type, at)
}

export function behave(id: i32, type: i32, at: i32): bool {
  const warmth = temp[id]
  attendTo(type, at)
  const isOver = hasOnlyOwnRules(type) ? runOwnRules(id, type, at) : runAll(id, type, at)
  if (temp[id] !== warmth) stir(at)
  return isOver
}
