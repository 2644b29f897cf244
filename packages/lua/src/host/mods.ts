/** A script that has been loaded, and all that it must take with it when it goes. */
export interface Mod {
  readonly name: string
  readonly undoings: Set<() => void>
  isLoaded: boolean
}

export const createMod = (name: string): Mod => ({ name, undoings: new Set(), isLoaded: true })

interface Override {
  readonly mod: Mod
  restore: () => void
}

export type Ownership = ReturnType<typeof createOwnership>

/** Knows whose code is running, and what each mod has done. */
export function createOwnership() {
  const running = { mod: createMod('Lua') }
  /** For each thing that mods have changed, oldest change first. */
  const overrides = new Map<string, Override[]>()

  /** `undo` runs when the running mod is unloaded. Returns the function that calls it off. */
  function own(undo: () => void) {
    const { undoings } = running.mod
    undoings.add(undo)
    return () => void undoings.delete(undo)
  }

  /** Takes a mod out of the order. If another came after it, that one now has the older value to go back to. */
  function withdraw(key: string, mod: Mod) {
    const list = overrides.get(key) ?? []
    const place = list.findIndex((entry) => entry.mod === mod)
    if (place < 0) return
    const [{ restore }] = list.splice(place, 1)
    if (place < list.length) list[place].restore = restore
    else restore()
  }

  /** Notes that the running mod changes the thing called `key`. Mods may then be unloaded in any order. */
  function override(key: string, restore: () => void) {
    const { mod } = running
    const list = overrides.get(key) ?? []
    if (list.at(-1)?.mod === mod) return
    if (list.some((entry) => entry.mod === mod)) withdraw(key, mod)
    else own(() => withdraw(key, mod))
    overrides.set(key, [...list, { mod, restore }])
  }

  /** For things that are gone, or have been put back, by other means. */
  function forgetOverrides(prefix: string) {
    for (const key of overrides.keys()) if (key.startsWith(prefix)) overrides.delete(key)
  }

  return { running, own, override, forgetOverrides }
}
