import { createMap, readTiled } from '@siltkit/map'
import { createMapView } from '@siltkit/map/pixi'
import { createWorld } from 'bitecs'
import { Container, Texture, WebGLRenderer } from 'pixi.js'
import reference from '../../tiled/fixtures/meadow.png'
import meadow from '../../tiled/fixtures/meadow-embedded.json'
import terrain from '../../tiled/fixtures/sets/terrain.png'
import tree from '../../tiled/fixtures/tree.png'

async function load(src) {
  const image = Object.assign(new Image(), { src })
  await image.decode()
  return image
}

function pixelsOf(source, top = 0) {
  const context = new OffscreenCanvas(80, 64).getContext('2d')
  context.drawImage(source, 0, -top)
  return [...new Uint32Array(context.getImageData(0, 0, 80, 64).data.buffer)]
}

// Tiled adds a margin for the layer that is shifted upwards.
window.tiledPixels = async () => pixelsOf(await load(reference), 3)

window.setUp = async ({ data = readTiled(meadow), size = { width: 80, height: 64 }, antialias = false, smooth }) => {
  const world = createWorld()
  const map = createMap(world, { maps: { data }, view: size })
  map.enter('data')
  const textures = { terrain: Texture.from(await load(terrain)), tree: Texture.from(await load(tree)) }
  const view = createMapView(world, { map, textures, smooth })
  const stage = new Container({ children: [view.container] })
  const renderer = new WebGLRenderer()
  await renderer.init({ width: 80, height: 64, background: 0, antialias })
  document.body.replaceChildren(renderer.canvas)

  function render() {
    view.systems.draw()
    renderer.render(stage)
    return pixelsOf(renderer.canvas)
  }

  Object.assign(window, { map, view, render })
}
