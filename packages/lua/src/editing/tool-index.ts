import type { Host } from '../host/host'

export type ToolIndex = ReturnType<typeof createToolIndex>

/** Keeps `tools.index`. A new tool, whoever makes it, takes the lowest number that is free. */
export function createToolIndex({ editor, vm, define, drive }: Host) {
  const identifiers: (string | undefined)[] = []
  const table = vm.table()

  function update() {
    const unnumbered = new Set(editor.tools.all().map(({ identifier }) => identifier))
    for (const [index, identifier] of identifiers.entries()) {
      if (identifier === undefined || unnumbered.delete(identifier)) continue
      identifiers[index] = undefined
      vm.set(table, identifier, null)
    }
    for (const identifier of unnumbered) {
      const index = identifiers.includes(undefined) ? identifiers.indexOf(undefined) : identifiers.length
      identifiers[index] = identifier
      vm.set(table, identifier, index)
    }
  }

  update()
  drive({ dispose: editor.listen('change', ({ part }) => part === 'tools' && update()) })
  define('tools', { index: table })

  return {
    indexOf: (identifier: string) => identifiers.indexOf(identifier),
    toolAt: (index: number) => editor.tools.find(identifiers[index] ?? ''),
  }
}
