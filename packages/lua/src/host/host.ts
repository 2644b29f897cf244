import { createRandom, type Feature, logError } from '@siltkit/core'
import { createEditor } from '@siltkit/elements/editor'
import type { World } from 'bitecs'
import { createGraphics } from '../graphics/create-graphics'
import { createFolder } from '../system/files/folder'
import type { LuaOptions } from '../types'
import { createVm } from '../vm/create-vm'
import { createCallbacks } from './callbacks'
import { createFaults } from './faults'
import { createHandlers } from './handlers'
import { createOwnership } from './mods'
import { createNamespaces } from './namespaces'

export type Host = ReturnType<typeof createHost>

/** All that a library is given. */
export function createHost(world: World, options: LuaOptions) {
  const { sim, onError = logError, timeLimit = 3, memoryLimit = 256 * 2 ** 20 } = options
  const vm = createVm({ timeLimit, memoryLimit })
  const ownership = createOwnership()
  const faults = createFaults(onError)
  const driven: Pick<Feature, 'systems' | 'dispose'>[] = []

  /** Has these systems run among the host's, and `dispose` called with the host's. */
  function drive<Part extends Partial<Feature>>(part: Part) {
    driven.push({ systems: part.systems ?? {}, dispose: () => part.dispose?.() })
    return part
  }

  const editor = options.editor ?? createEditor(sim, { onError })
  if (!options.editor) drive({ dispose: editor.dispose })

  return {
    world,
    options,
    sim,
    editor,
    vm,
    ...createNamespaces(vm),
    ...ownership,
    ...createCallbacks(vm, ownership, faults),
    handlers: createHandlers(ownership),
    graphics: createGraphics(options),
    folder: createFolder(options.fileLimit ?? 32 * 2 ** 20),
    faults,
    onError,
    /** For all but the simulation's callbacks. */
    random: createRandom(options.seed),
    print: options.print ?? ((values: readonly string[]) => console.log(values.join(', '))),
    drive,
    driven,
  }
}
