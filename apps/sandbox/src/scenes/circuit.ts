import type { Simulation } from '@siltkit/elements'
import { createSculptor, type Material, type Point } from './sculptor'

const LETTERS = [
  { color: 0xffb347, rows: ['#####', '#....', '#####', '....#', '#####'] },
  { color: 0xff6b9a, rows: ['#####', '..#..', '..#..', '..#..', '#####'] },
  { color: 0x6bd5ff, rows: ['#....', '#....', '#....', '#....', '#####'] },
  { color: 0x8dff8a, rows: ['#####', '..#..', '..#..', '..#..', '..#..'] },
]
const RING = { left: 60, right: 544, bottom: 130, top: 310 }
const SIGN = { left: 102, bottom: 180, block: 16, pitch: 107 }
const COPPER = { element: 'METL', color: 0xb87a45 }

/** A spark runs round a ring of wire. It switches letters of liquid crystal on and off, and fires rays through filters. */
export function buildCircuit(sim: Simulation) {
  const { box } = createSculptor(sim)
  const lay = (from: Point, to: Point, material: Material) => box(from, to, () => material)
  const { left, right, bottom, top } = RING
  const side = 5 * SIGN.block

  // The wire behind the spark is still recovering, so it sets off one way.
  lay([left + 8, top], [left + 8, top], { element: 'METL' })
  sim.spark(sim.ofElement('METL')[0])
  lay([left + 3, top], [left + 7, top], { ...COPPER, fields: { life: 9 } })
  box([left, bottom], [right, top], (x, y) =>
    x === left || x === right || y === top || y === bottom ? COPPER : undefined,
  )

  for (const [place, { color, rows }] of LETTERS.entries()) {
    const start = SIGN.left + place * SIGN.pitch
    const isLit = (x: number, y: number) =>
      rows[4 - Math.floor((y - SIGN.bottom) / SIGN.block)][Math.floor((x - start) / SIGN.block)] === '#'
    box([start, SIGN.bottom], [start + side - 1, SIGN.bottom + side - 1], (x, y) =>
      isLit(x, y) ? { element: 'LCRY', color, cover: 1 } : undefined,
    )
    const [on, off] = [start + rows[0].indexOf('#') * SIGN.block + 8, start + rows[4].lastIndexOf('#') * SIGN.block + 8]
    lay([on, SIGN.bottom + side + 4], [on, top], COPPER)
    lay([on, SIGN.bottom + side], [on, SIGN.bottom + side + 3], { element: 'PSCN' })
    lay([off, bottom], [off, SIGN.bottom - 5], COPPER)
    lay([off, SIGN.bottom - 4], [off, SIGN.bottom - 1], { element: 'NSCN' })
  }

  for (let x = left + 12, place = 0; x < right - 8; x += 10, place++) {
    lay([x, bottom - 8], [x, bottom], COPPER)
    lay([x, bottom - 9], [x, bottom - 9], { element: 'ARAY' })
    lay([x - 2, bottom - 16], [x + 2, bottom - 12], {
      element: 'FILT',
      fields: { ctype: 31 << Math.round(place / 1.85) },
    })
  }
  lay([left, 36], [right, 40], { element: 'DMND', color: 0x323949, cover: 1 })
}
