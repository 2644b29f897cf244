import type { Phase } from '@siltkit/core'
import { createLua, type LuaOptions } from '@siltkit/lua'
import { createLuaView } from '@siltkit/lua/pixi'
import { downloadCanvas } from '../keeping/files'
import { canvasOf } from '../keeping/pictures'
import type { Studio } from '../studio'

export { LuaError, sourceText } from '@siltkit/lua'

const TIME_LIMIT = 2
const FILES_CHECKED_EVERY = 120
const USUAL_RATE = 60
const FASTEST_RATE = 240

/** Lua, joined to the field, the widgets and the browser. This file is fetched only when a mod is to run. */
export function startLua(studio: Studio, options: Pick<LuaOptions, 'print' | 'onError' | 'showConsole'>) {
  const { world, loop, sim, editor, input, ui, field, shelf } = studio
  const placement = () => ({ ...field.pointOf({ x: 0, y: 0 }), scale: field.placement().scale })

  const platform: LuaOptions['platform'] = {
    openLink: async (url) =>
      (await ui.confirm({ title: 'A mod wants to open a page', text: url, accept: 'Open' })) &&
      open(url, '_blank', 'noopener'),
    saveScreenshot(picture) {
      downloadCanvas('screenshot.png', canvasOf(picture))
      return 'screenshot.png'
    },
  }
  const shared = { sim, editor, input, ui, painter: field.painter, placement, platform }
  const lua = createLua(world, {
    ...options,
    ...shared,
    timeLimit: TIME_LIMIT,
    reloadSave: () => studio.open(studio.opened),
  })
  const view = createLuaView(world, { lua })
  const { files } = lua
  studio.foreground.addChild(view.container)

  for (const path of shelf.folder?.folders ?? []) files.makeFolder(path)
  for (const [path, content] of shelf.folder?.files ?? []) files.write(path, content)
  let keptRevision = files.revision

  function keepFiles() {
    if (files.revision === keptRevision) return
    keptRevision = files.revision
    shelf.putFolder({
      folders: files.folders(),
      files: files.list().map((path) => [path, files.read(path) as Uint8Array]),
    })
  }
  studio.scene.every(FILES_CHECKED_EVERY, keepFiles)

  return {
    lua,
    run(phase: Phase) {
      lua.systems[phase]?.(world)
      if (phase !== 'draw') return
      const { x, y, scale } = placement()
      view.container.position.set(x, y)
      view.container.scale.set(scale)
      view.systems.draw()
      loop.stepsPerSecond = Math.min(lua.preferences.stepLimit, FASTEST_RATE)
    },
    dispose() {
      lua.dispose()
      keepFiles()
      view.dispose()
      loop.stepsPerSecond = USUAL_RATE
    },
  }
}
