import { createPainter } from '@siltkit/elements'
import { copyPiece, pastePiece, turnPiece } from '@siltkit/elements/editor'
import { expect, it } from 'vitest'
import { fill, put, run } from './field'
import { reuseField } from './reused-field'

const IN_RING = 7

function blow(sim, centreX, centreY, count = 16, fields = {}) {
  const ids = Array.from({ length: count }, (_, n) => {
    const angle = (2 * Math.PI * n) / count
    return put(sim, centreX + (count / 2) * Math.cos(angle), centreY + (count / 2) * Math.sin(angle), 'SOAP', fields)
  })
  ids.forEach((id, n) => {
    sim.set(id, { ctype: IN_RING, tmp: sim.indexOf(ids[(n + 1) % count]), tmp2: sim.indexOf(ids.at(n - 1)) })
  })
  return ids
}

/** The size of each closed ring whose links agree both ways. */
function ringsOf(sim) {
  const { ctype, tmp, tmp2 } = sim.fields
  const unseen = new Set(sim.ofElement('SOAP').filter((id) => ctype[id] === IN_RING))
  const sizes = []
  for (const first of unseen) {
    let [id, size] = [first, 0]
    for (; unseen.delete(id) && sim.idAt(tmp2[sim.idAt(tmp[id])]) === id; id = sim.idAt(tmp[id])) size++
    if (id === first && size > 0) sizes.push(size)
  }
  return sizes
}

const field = reuseField(96)
const createRoom = () => field({ gravityMode: 'off', airMode: 'off' })

it.each([
  ['BRCK', 300, []],
  ['GLAS', 300, [16]],
  ['BRCK', 200, [16]],
])('beside %s at %i K, the rings left are %o', (element, temp, rings) => {
  const sim = createRoom()
  blow(sim, 48, 48, 16, { temp })
  put(sim, 58, 48, element, { temp })
  run(sim, 20)
  expect(ringsOf(sim)).toEqual(rings)
})

it.each([
  ['dies', (sim, id) => sim.kill(id)],
  ['changes', (sim, id) => sim.changeType(id, 'GLAS')],
])('a bubble falls apart when one of its particles %s', (_, harm) => {
  const sim = createRoom()
  const ids = blow(sim, 48, 48)
  harm(sim, ids[5])
  expect([4, 6].map((n) => sim.fields.ctype[ids[n]])).toEqual([5, 3])
  run(sim, 20)
  expect(new Set(sim.ofElement('SOAP').map((id) => sim.fields.ctype[id]))).toEqual(new Set([0]))
})

it('a pasted bubble is whole, and not tied to the one it was copied from', () => {
  const sim = createRoom()
  fill(sim, [80, 80, 84, 84], 'BRCK')
  const original = blow(sim, 24, 40)
  const piece = copyPiece(sim, { area: { x: 12, y: 28, width: 24, height: 24 } })
  pastePiece(sim, turnPiece(sim, piece, { turns: 1 }), { x: 56, y: 28 })
  expect(ringsOf(sim)).toEqual([16, 16])
  sim.kill(original[0])
  run(sim, 20)
  expect(ringsOf(sim)).toEqual([16])
})

it('links that lead nowhere do no harm', () => {
  const sim = createRoom()
  const ids = [-5, 900, 2 ** 30].map((tmp, n) => put(sim, 20 + 20 * n, 48, 'SOAP', { ctype: IN_RING, tmp, tmp2: tmp }))
  run(sim, 3)
  createPainter(sim).paint()
  expect(ids.map((id) => sim.has(id))).toEqual([true, true, true])
  expect([ids[0], ids[2]].map((id) => sim.fields.ctype[id])).toEqual([0, 0])
})

it.each([
  [30, 50, [40], [60]],
  [8, 88, [5, 91], [48]],
])('draws a link from %i to %i the short way round', (from, to, lit, dark) => {
  const sim = createRoom()
  const next = sim.create(to, 40, 'SOAP')
  put(sim, from, 40, 'SOAP', { ctype: 3, tmp: sim.indexOf(next) })
  const painter = createPainter(sim)
  painter.paint()
  const redAt = (x) => painter.picture.data[4 * (40 * sim.width + x)]
  expect([lit.map(redAt), dark.map(redAt)]).toEqual([lit.map(() => 0xf5), [0]])
})
