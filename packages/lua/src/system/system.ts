import type { Host } from '../host/host'
import { installBz2 } from './bz2'
import { installFileSystem } from './files/file-system'
import { installIo } from './files/io'
import { installOs } from './os'
import { installPlatform } from './platform'

/** What stands in for the operating system. */
export function installSystem(host: Host) {
  installOs(host)
  installIo(host)
  installFileSystem(host)
  installPlatform(host)
  installBz2(host)
}
