import { installEditing } from './editing/editing'
import { installElements } from './elements/elements'
import { installEvents } from './events/events'
import { installAppPreferences } from './graphics/app-preferences'
import { installGfx } from './graphics/gfx'
import { installRenDisplay } from './graphics/ren-display'
import { installRenPreferences } from './graphics/ren-preferences'
import type { Host } from './host/host'
import { installInterface } from './interface/interface'
import { installLanguage } from './language/language'
import { installOutput } from './language/output'
import { installRandom } from './language/random'
import { installSimulation } from './simulation/simulation'
import { installStamps } from './stamps/stamps'
import { installSystem } from './system/system'

/** Gives Lua all that mods can call. */
export function installLibraries(host: Host) {
  installLanguage(host)
  installOutput(host)
  installRandom(host)
  installSystem(host)
  installEvents(host)
  installInterface(host)
  installGfx(host)
  installRenDisplay(host)
  installRenPreferences(host)
  installAppPreferences(host)
  installElements(host)
  installSimulation(host)
  installStamps(host)
  installEditing(host)
}
