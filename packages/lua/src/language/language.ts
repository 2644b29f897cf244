import type { Host } from '../host/host'
import { installBit } from './bit'
import { installDebug } from './debug'
import { installLoading } from './loading'
import { installModules } from './modules'
import { installProtectedCalls } from './protected-calls'
import { installStandard } from './standard'
import { installFormat } from './strings/format'
import { installPatterns } from './strings/patterns'

/** Makes Lua 5.1's own libraries behave as LuaJIT's, and closes the ways out that they have. */
export function installLanguage(host: Host) {
  installLoading(host)
  installProtectedCalls(host)
  installPatterns(host)
  installStandard(host)
  installFormat(host)
  installBit(host)
  installModules(host)
  installDebug(host)
}
