import type { Kernel } from '../kernel/kernel'
import type { State } from '../simulation/state'

/** Moves the air on by one frame. The kernel may let it sleep, unless the walls or the settings have changed. */
export function createAirStep({ settings, walls }: State, kernel: Kernel) {
  let wallVersion = -1

  return {
    run() {
      if (settings.airMode === 'frozen') return
      kernel.stepAir(settings.sleep && wallVersion === walls.version)
      wallVersion = walls.version
    },
    isCurrent: () => wallVersion === walls.version,
    /** For when the grids that the step keeps have been overwritten. */
    resume(isCurrent: boolean) {
      kernel.surveyOpenings()
      wallVersion = isCurrent ? walls.version : -1
    },
    /** For when the settings have changed. */
    wake() {
      wallVersion = -1
    },
  }
}
