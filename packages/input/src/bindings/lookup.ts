import type { Bound } from './store'

/** Finds bindings by what sets them off, so that an event costs nothing for those on other buttons. */
export function createLookup() {
  const byButton = new Map<string, Set<Bound>>()
  const moves = new Set<Bound>()

  function listOf(button: string) {
    const list = byButton.get(button) ?? new Set()
    byButton.set(button, list)
    return list
  }

  const listsOf = ({ phase, chords }: Bound) =>
    phase === 'move' ? [moves] : chords.map(({ button }) => listOf(button))

  return {
    add(bound: Bound) {
      for (const list of listsOf(bound)) list.add(bound)
    },
    remove(bound: Bound) {
      for (const list of listsOf(bound)) list.delete(bound)
    },
    /** Those on any of a button's names, each once. */
    onButton(names: readonly string[]) {
      const found = new Set<Bound>()
      for (const name of names) for (const bound of byButton.get(name) ?? []) found.add(bound)
      return [...found]
    },
    onMove: () => [...moves],
  }
}
