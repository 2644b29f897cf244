import type { Feature } from '@siltkit/core'
import type { World } from 'bitecs'
import { BufferImageSource, Container, GlProgram, Mesh, MeshGeometry, Shader } from 'pixi.js'
import type { Lua } from '../types'
import { FRAGMENT, VERTEX } from './shaders'

/** The options of `createLuaView`. */
export interface LuaViewOptions {
  lua: Pick<Lua, 'screen'>
}

/** What mods draw on the screen, as one Pixi object for a WebGL renderer. */
export interface LuaView extends Feature {
  /** Add it to the stage above the simulation's, with the same place and scale. It takes no pointer events. */
  readonly container: Container
  /** Uploads the drawing if it has changed. It must run after Lua's own, and before the stage is rendered. */
  readonly systems: { readonly draw: () => void }
}

/** Shows `lua.screen` with crisp pixels. It costs nothing while no mod draws. */
export function createLuaView(_world: World, options: LuaViewOptions): LuaView {
  const screen = options?.lua?.screen
  if (!screen) throw new TypeError('A Lua view needs the option lua, from createLua.')
  const { width, height } = screen
  const source = new BufferImageSource({
    resource: new Uint8Array(screen.data.buffer),
    width,
    height,
    format: 'rgba8unorm',
    alphaMode: 'premultiplied-alpha',
    scaleMode: 'linear',
  })
  const glProgram = GlProgram.from({ name: 'lua-screen', vertex: VERTEX, fragment: FRAGMENT })
  const sizes = { uSize: { type: 'vec2<f32>', value: [width, height] } }
  const shader = new Shader({ glProgram, resources: { uScreen: source, sizes } })
  const geometry = new MeshGeometry({ positions: new Float32Array([0, 0, width, 0, width, height, 0, height]) })
  const mesh = new Mesh({ geometry, shader, visible: false })
  const container = new Container({ label: 'lua', eventMode: 'none', children: [mesh] })
  let uploaded = -1
  let disposed = false

  function draw() {
    if (disposed || screen.version === uploaded) return
    uploaded = screen.version
    mesh.visible = !screen.isBlank
    if (mesh.visible) source.update()
  }

  return {
    container,
    components: {},
    systems: { draw },
    dispose() {
      if (disposed) return
      disposed = true
      container.destroy({ children: true })
      for (const resource of [geometry, shader, source]) resource.destroy()
    },
  }
}
