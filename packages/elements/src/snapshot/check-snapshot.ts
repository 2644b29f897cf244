import { TYPE_MASK } from '../../kernel/shared/entry'
import { aBoolean, aListOf, anObject, aWholeNumber, aWholeNumberIn, check, expectValue } from '../checks'
import { isOnField } from '../field/shape'
import { checkedSign, MOST_SIGNS } from '../field/signs'
import { Wall } from '../field/wall'
import { FIELD_NAMES } from '../particles/fields'
import { changeSettings, defaultSettings } from '../simulation/settings'
import type { State } from '../simulation/state'
import type { Snapshot } from './snapshot'

const kindOf = (value: unknown) => (ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined)
const likeArray = (model: ArrayBufferView, length?: number) =>
  check(
    `a ${kindOf(model)}${length === undefined ? '' : ` of ${length} items`}`,
    (value) => kindOf(value) === kindOf(model) && (length === undefined || (value as Uint8Array).length === length),
  )

function expectThat(isSo: boolean, fault: string) {
  if (!isSo) throw new RangeError(`The snapshot ${fault}.`)
}

function checkParticles({ shape, pool, stores }: State, { particles, freed, covered }: Snapshot) {
  for (const [name, list] of Object.entries({ 'particles.index': particles.index, freed, covered }))
    expectValue(`A snapshot's ${name}`, list, likeArray(pool.live))
  const { index, status, type, x, y } = particles
  expectValue("A snapshot's particles.status", status, likeArray(new Uint8Array(), index.length))
  for (const name of FIELD_NAMES)
    expectValue(`A snapshot's particles.${name}`, particles[name], likeArray(stores.fields[name], index.length))

  expectThat(
    index.every((value, at) => value > (at > 0 ? index[at - 1] : -1)),
    'has its particles out of order',
  )
  const needed = (index.at(-1) ?? -1) + 1
  expectThat(needed <= pool.capacity, `needs room for ${needed} particles, and maxParticles is ${pool.capacity}`)
  expectThat(
    type.every((value) => value > 0 && value <= TYPE_MASK),
    'has a particle of no element',
  )
  expectThat(
    x.every((_, at) => isOnField(shape, Math.round(x[at]), Math.round(y[at]))),
    'has a particle off the field',
  )
}

/** Throws unless the snapshot can be restored without harm. `grids` are the simulation's own. */
export function checkSnapshot(state: State, grids: Snapshot['grids'], snapshot: Snapshot) {
  expectValue('A snapshot', snapshot, anObject)
  for (const name of ['settings', 'elements', 'particles', 'grids', 'memory'] as const)
    expectValue(`A snapshot's ${name}`, snapshot[name], anObject)
  const { width, height } = state.shape
  const size = `${snapshot.width} × ${snapshot.height}`
  expectThat(
    snapshot.width === width && snapshot.height === height,
    `is ${size}, and the field is ${width} × ${height}`,
  )

  expectValue("A snapshot's frame", snapshot.frame, aWholeNumberIn(0, Number.MAX_SAFE_INTEGER))
  expectValue("A snapshot's nextTurn", snapshot.nextTurn, aWholeNumberIn(-1, Number.MAX_SAFE_INTEGER))
  expectValue("A snapshot's random", snapshot.random, likeArray(state.random.state, state.random.state.length))
  expectValue("A snapshot's element numbers", Object.values(snapshot.elements), aListOf(aWholeNumber))
  expectValue("A snapshot's memory", Object.values(snapshot.memory), aListOf(check('data', (it) => it === Object(it))))
  for (const name of ['isAirCurrent', 'isGravityCurrent'] as const)
    expectValue(`A snapshot's ${name}`, snapshot[name], aBoolean)
  changeSettings(defaultSettings(), snapshot.settings)
  checkParticles(state, snapshot)

  for (const [name, grid] of Object.entries(grids))
    expectValue(`A snapshot's grids.${name}`, snapshot.grids[name], likeArray(grid, grid.length))
  const kinds = new Set<number>(Object.values(Wall))
  expectThat(
    snapshot.grids.wall.every((wall) => kinds.has(wall)),
    'has a wall of no known kind',
  )
  expectValue("A snapshot's signs", snapshot.signs, aListOf(anObject))
  expectThat(snapshot.signs.length <= MOST_SIGNS, `has more than ${MOST_SIGNS} signs`)
  for (const sign of snapshot.signs) checkedSign(state.shape, sign)
}
