import type { Host } from '../host/host'
import { accessor } from '../host/natives'

/** Their product is 1 in 32 bits. */
const [SCRAMBLE, UNSCRAMBLE] = [0x9e3779b1, 0x0e8b2f51]

/** Running frames by hand, and the random stream that they draw from. */
export function installStepping({ sim, vm, define, drive }: Host) {
  let framesToRun = 0

  function lastUpdatedID() {
    let index = (sim.nextTurn ?? 0) - 1
    while (index >= 0 && sim.idAt(index) === undefined) index--
    return index < 0 ? null : index
  }

  const frameRender = accessor(
    () => framesToRun,
    (args) => {
      if (args.integer(1) < 0) throw new RangeError("Can't simulate a negative number of frames")
      framesToRun = args.integer(1)
    },
  )

  // Mods seed with small numbers, whose first draws would all be small and alike.
  const { state } = sim.random
  const wordBefore = (place: number) => state[place - 1] ?? SCRAMBLE
  const randomSeed = accessor(
    () => Array.from(state, (word, place) => (Math.imul(word, UNSCRAMBLE) ^ wordBefore(place)) >>> 0),
    (args) => {
      for (const [place, word] of [1, 2, 3, 4].map((position) => args.integer(position)).entries())
        state[place] = Math.imul(word ^ wordBefore(place), SCRAMBLE)
    },
  )

  define('sim', {
    updateUpTo(args) {
      const index = args.integer(1, sim.maxParticles - 1)
      if (index < -1 || index >= sim.maxParticles) throw new RangeError('ID not in valid range')
      sim.stepUpTo(index)
      vm.checkTime()
    },
    hash: () => sim.hash(),
    lastUpdatedID,
    frameRender,
    framerender: frameRender,
    randomSeed,
    randomseed: randomSeed,
  })

  function simulate() {
    if (framesToRun === 0) return
    framesToRun--
    if (sim.paused) sim.step()
  }
  drive({ systems: { simulate } })
}
