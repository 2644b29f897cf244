import { ID_SHIFT } from '../field/entry'
import { cellOf, isLive, isOnField, pixelOf } from '../field/shape'
import { Wall } from '../field/wall'
import { BLOCKED, SHARE } from '../registry/passage'
import { ENERGY, FLAG_BITS } from '../registry/traits'
import type { Kernel } from '../simulation/engine'
import { type Move, wrap } from './move'

/** An attempt in which an edge, a wall, a shared pixel or a hook has a say. */
export function createCarefulAttempt({ state, sim, access, layers, lifecycle, waking }: Kernel, move: Move) {
  const { shape, settings, matter, walls } = state
  const { type: types, x: xs, y: ys } = state.stores.fields
  const { rules, traits } = state.tables

  const occupantOf = (x: number, y: number) => matter[y * shape.width + x] >>> ID_SHIFT

  function collide(id: number, other: number) {
    rules[types[other]].onStruck?.(sim, other, id)
    const { onBlocked } = rules[types[id]]
    if (onBlocked === undefined || types[other] === 0) return
    onBlocked(sim, id, other)
    waking.stir(layers.placeOf(other))
  }

  /** Energy takes no room, so it pushes matter aside only into a pixel that is free or can be freed. */
  function displaceByEnergy(other: number, x: number, y: number) {
    const behind = occupantOf(move.x, move.y)
    if (walls.kind[cellOf(shape.columns, move.x, move.y)] === Wall.energyOnly) return
    if (behind !== 0 && !(traits[types[behind]] & FLAG_BITS.yieldsToNeutrons)) return
    if (behind !== 0) layers.leave(behind)
    layers.relocate(other, move.x, move.y)
    if (behind !== 0) layers.relocate(behind, x, y)
  }

  function isSwallowed(id: number, other: number) {
    const { swallows } = rules[types[other]]
    if (swallows === undefined) return false
    waking.stir(layers.placeOf(other))
    return swallows(sim, other, id) === true
  }

  /** Returns whether the way is clear. */
  function makeWay(id: number, x: number, y: number) {
    if (isSwallowed(id, occupantOf(x, y))) lifecycle.kill(id)
    if (types[id] === 0 || (access.isClosedHole(move.x, move.y) && !access.isClosedHole(x, y))) return false
    if (rules[types[id]].refusesMove?.(sim, id, x, y) === true || types[id] === 0) return false
    const other = occupantOf(x, y)
    if (other === 0) return true
    if (traits[types[id]] & ENERGY) displaceByEnergy(other, x, y)
    else {
      layers.leave(id)
      layers.relocate(other, xs[id], ys[id])
    }
    return true
  }

  function mayEnter(id: number, x: number, y: number) {
    let answer = access.answer(move.type, x, y)
    if (answer === BLOCKED && rules[move.type].slipsInto?.(sim, id, x, y) === true) answer = SHARE
    const other = occupantOf(x, y)
    if (types[id] === 0) return false
    if (answer === BLOCKED) {
      if (other !== 0) collide(id, other)
      return false
    }
    if (answer !== SHARE) return makeWay(id, x, y)
    if (other !== 0) rules[move.type].onEnter?.(sim, id, other)
    return types[id] !== 0
  }

  return () => {
    const { id } = move
    if (settings.edgeMode === 'loop') {
      move.toX = wrap(move.toX, shape.width)
      move.toY = wrap(move.toY, shape.height)
    }
    const x = pixelOf(move.toX)
    const y = pixelOf(move.toY)
    const isElsewhere = x !== move.x || y !== move.y
    if (isElsewhere && isOnField(shape, x, y) && !mayEnter(id, x, y)) return false
    if (isLive(shape, x, y)) layers.relocate(id, move.toX, move.toY)
    else lifecycle.kill(id)
    return true
  }
}
