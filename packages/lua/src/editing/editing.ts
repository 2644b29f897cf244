import type { Host } from '../host/host'

/** All that draws on the field or edits it. */
export function installEditing({ sim, define }: Host) {
  define('sim', { clearSim: () => sim.clear() })
}
