import { installEvents } from './events/events'
import type { Host } from './host/host'
import { installBit } from './language/bit'
import { installOutput } from './language/output'
import { installRandom } from './language/random'
import { installOs } from './system/os'

/** Gives Lua all that mods can call. */
export function installLibraries(host: Host) {
  installOutput(host)
  installRandom(host)
  installBit(host)
  installOs(host)
  installEvents(host)
}
