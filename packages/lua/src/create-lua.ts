import type { Phase } from '@siltkit/core'
import type { World } from 'bitecs'
import { createHost } from './host/host'
import { createLoader } from './host/loader'
import { installLibraries } from './libraries'
import { createFiles } from './system/files/files'
import type { Lua, LuaOptions } from './types'

const MOST_MEMORY = 900 * 2 ** 20

function checkOptions({ sim, editor, timeLimit = 1, memoryLimit = 1, fileLimit = 0 }: Partial<LuaOptions> = {}) {
  if (!sim?.elements) throw new TypeError('Lua needs the option sim, from createSimulation.')
  if (editor !== undefined && !editor?.tools) throw new TypeError("Lua's option editor must be from createEditor.")
  if (!(timeLimit > 0)) throw new RangeError(`timeLimit must be a number of seconds above 0, not ${timeLimit}.`)
  if (!(fileLimit >= 0)) throw new RangeError(`fileLimit must be a number of bytes, not ${fileLimit}.`)
  if (!(memoryLimit > 0 && memoryLimit <= MOST_MEMORY))
    throw new RangeError(`memoryLimit must be a number of bytes from 1 to ${MOST_MEMORY}, not ${memoryLimit}.`)
}

/** Makes a sandbox in which Powder Toy's mods run. Give it to the loop after whatever draws the simulation. */
export function createLua(world: World, options: LuaOptions): Lua {
  checkOptions(options)
  const host = createHost(world, options)
  installLibraries(host)
  const loader = createLoader(host)

  const run = (phase: Phase) => () => {
    for (const { systems } of host.driven) systems[phase]?.(world)
  }

  function dispose() {
    for (const part of host.driven.splice(0).reverse()) part.dispose()
    for (const name of loader.mods().reverse()) loader.unload(name)
  }

  return {
    ...loader,
    files: createFiles(host.folder),
    faults: host.faults.list,
    screen: host.graphics.screen.shown,
    preferences: host.graphics.preferences,
    picture: host.graphics.picture,
    components: {},
    systems: {
      input: run('input'),
      update: run('update'),
      simulate: run('simulate'),
      react: run('react'),
      draw: () => host.graphics.drawFrame(run('draw')),
    },
    dispose,
  }
}
