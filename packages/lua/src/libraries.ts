import { installEvents } from './events/events'
import type { Host } from './host/host'
import { installOutput } from './language/output'
import { installRandom } from './language/random'

/** Gives Lua all that mods can call. */
export function installLibraries(host: Host) {
  installOutput(host)
  installRandom(host)
  installEvents(host)
}
