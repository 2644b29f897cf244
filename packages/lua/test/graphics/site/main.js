import { createLoop } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { createLua } from '@siltkit/lua'
import { createLuaView } from '@siltkit/lua/pixi'
import { createWorld } from 'bitecs'
import { WebGLRenderer } from 'pixi.js'

/** Runs a frame after each line of Lua, and returns the first pixels of each on a blue canvas at twice the size. */
window.show = async (lines) => {
  const world = createWorld()
  const lua = createLua(world, { sim: createSimulation(world, { width: 32, height: 32 }) })
  const view = createLuaView(world, { lua })
  const loop = createLoop(world).use(lua, view)
  const renderer = new WebGLRenderer()
  await renderer.init({ width: 8, height: 8, resolution: 2, background: 0x0000ff })
  const context = new OffscreenCanvas(3, 1).getContext('2d', { willReadFrequently: true })
  return lines.map((line) => {
    lua.evaluate(line)
    loop.step()
    renderer.render(view.container)
    context.drawImage(renderer.canvas, 0, 0)
    return context.getImageData(0, 0, 3, 1).data.join(' ')
  })
}
