import { installElements } from './elements/elements'
import { installEvents } from './events/events'
import { installGfx } from './graphics/gfx'
import { installRenDisplay } from './graphics/ren-display'
import { installRenPreferences } from './graphics/ren-preferences'
import type { Host } from './host/host'
import { installBit } from './language/bit'
import { installOutput } from './language/output'
import { installRandom } from './language/random'
import { installSimulation } from './simulation/simulation'
import { installOs } from './system/os'

/** Gives Lua all that mods can call. */
export function installLibraries(host: Host) {
  installOutput(host)
  installRandom(host)
  installBit(host)
  installOs(host)
  installEvents(host)
  installGfx(host)
  installRenDisplay(host)
  installRenPreferences(host)
  installElements(host)
  installSimulation(host)
}
