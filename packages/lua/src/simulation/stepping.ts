import type { Host } from '../host/host'
import { accessor } from '../host/natives'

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

  const randomSeed = accessor(
    () => Array.from(sim.random.state, (word) => word >>> 0),
    (args) => sim.random.state.set([1, 2, 3, 4].map((position) => args.integer(position))),
  )

  define('sim', {
    updateUpTo(args) {
      const index = args.integer(1, sim.maxParticles - 1)
      if (index < -1 || index >= sim.maxParticles) throw new RangeError('ID not in valid range')
      sim.stepUpTo(index)
      vm.checkTime()
    },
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
