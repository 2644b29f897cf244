import type { Host } from '../host/host'
import type { Preferences } from './preferences'

/** Returns the function that sets a preference until the running mod is unloaded. */
export const preferenceSetter =
  ({ override, graphics: { preferences } }: Host) =>
  <Key extends keyof Preferences>(key: Key, value: Preferences[Key]) => {
    const before = preferences[key]
    override(`preference ${key}`, () => Object.assign(preferences, { [key]: before }))
    preferences[key] = value
  }
