import { Container, Sprite, type Texture } from 'pixi.js'
import { Flip } from '../data'

/** Sprites that are handed out anew, in drawing order, each frame. Pixi skips those that come out the same. */
export function createSpritePool(label: string) {
  const container = new Container<Sprite>({ label, eventMode: 'none' })
  const sprites = container.children
  let used = 0

  return {
    container,
    /** Fills a rectangle with a texture. `flips` holds the bits of `Flip`. */
    add(texture: Texture, flips: number, left: number, top: number, width: number, height: number) {
      // With corners on whole pixels of the screen, tiles meet exactly and never sample their neighbours.
      const sprite = sprites[used++] ?? container.addChild(new Sprite({ anchor: 0.5, roundPixels: true }))
      const across = flips & Flip.horizontal ? -width : width
      const down = flips & Flip.vertical ? -height : height
      sprite.texture = texture
      sprite.visible = true
      sprite.position.set(left + width / 2, top + height / 2)
      sprite.rotation = flips & Flip.diagonal ? Math.PI / 2 : 0
      if (flips & Flip.diagonal) sprite.scale.set(down / texture.width, -across / texture.height)
      else sprite.scale.set(across / texture.width, down / texture.height)
      return sprite
    },
    /** Ends the frame, and hides the sprites that it did not need. */
    finish() {
      for (let at = used; at < sprites.length && sprites[at].visible; at++) sprites[at].visible = false
      used = 0
    },
  }
}

/** What `createSpritePool` returns. */
export type SpritePool = ReturnType<typeof createSpritePool>
