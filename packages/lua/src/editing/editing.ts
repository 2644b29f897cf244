import type { Host } from '../host/host'

/** All that draws on the field or edits it. */
export function installEditing({ sim, define }: Host) {
  function clearSim() {
    const laws = { gravityMode: 'vertical', customGravity: { x: 0, y: 0 }, airMode: 'on' } as const
    sim.configure({ ...laws, heat: true, waterEqualisation: false })
    sim.clear()
  }
  define('sim', { clearSim })
}
