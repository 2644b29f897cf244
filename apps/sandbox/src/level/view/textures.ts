import { ImageSource, Texture } from 'pixi.js'
import props from '../assets/props.png'
import terrain from '../assets/terrain.png'

async function load(src: string) {
  const resource = Object.assign(new Image(), { src })
  await resource.decode()
  return new Texture({ source: new ImageSource({ resource }) })
}

export type Textures = Awaited<ReturnType<typeof loadTextures>>

/** The tilesets' images, by the names that the map gives them. */
export const loadTextures = async () => ({ 'props.png': await load(props), 'terrain.png': await load(terrain) })
