import { createRandom } from '@siltkit/core'

const LOADS = ['DMND', 'DMND', 'BRCK', 'FRME', 'INSL', 'FILT']
const STEPS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
]
const SIDE = 30

function addPiston(particles, { between, chance }, pick) {
  const some = (value) => (chance(0.3) ? value : 0)
  const [dx, dy] = pick(STEPS)
  const [x, y] = [between(14, SIDE - 4), between(14, SIDE - 4)]
  const at = (step, side) => [x + step * dx + side * dy, y + step * dy + side * dx]
  const body = between(2, 5)
  const head = body + pick([0, 0, between(1, 5)])
  for (let step = 0; step < head; step++) {
    const limits = { tmp: some(between(-1, 4)), tmp2: some(between(-1, 6)), tmp3: between(0, 15) }
    const temp = 273.15 + pick([10, 10, 10, 20, 15, 0, -10])
    const looks = { ctype: some(pick(LOADS)), dcolour: some(0xff20c070) }
    particles.push([...at(step, 0), 'PSTN', { ...limits, ...looks, temp, life: step < body ? 0 : 1 }])
  }
  if (chance(0.6))
    for (let side = -between(0, 5), last = between(0, 5); side <= last; side++)
      particles.push([...at(head, side), 'FRME', { tmp: some(1) }])
  for (const side of [-1, 1]) {
    const [step, carrier] = [between(0, 1), pick(['PSCN', 'PSCN', 'NSCN', 'METL'])]
    particles.push([...at(step, 2 * side), carrier, { life: between(0, 8) }], [...at(step, 4 * side), 'BTRY', {}])
  }
}

/** Pistons that batteries work to and fro among loose blocks, as `[x, y, element, fields]` in index order. */
export function randomPistons(seed) {
  const random = createRandom(seed)
  const pick = (items) => items[random.between(0, items.length - 1)]
  const particles = []
  for (let count = random.between(1, 4); count > 0; count--) addPiston(particles, random, pick)
  const density = pick([0.03, 0.15, 0.3])
  for (let y = 4; y <= SIDE; y++)
    for (let x = 4; x <= SIDE; x++) {
      const isTaken = particles.some((particle) => particle[0] === x && particle[1] === y)
      if (random.chance(isTaken ? 0.03 : density)) particles.push([x, y, pick(LOADS), {}])
    }
  return particles
    .map((particle) => [random.fraction(), particle])
    .sort(([a], [b]) => a - b)
    .map(([, particle]) => particle)
}
