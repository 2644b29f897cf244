import type { MapData } from '../data'
import type { Character } from '../types'
import type { Area } from './types'

/** The pixel of the map at the left of a character's picture. */
export const leftOf = ({ drawnX, width }: Character, data: MapData) => (drawnX + 0.5) * data.tileWidth - width / 2

/** The pixel of the map at the top of a character's picture. */
export const topOf = ({ drawnY, height, jumpHeight }: Character, data: MapData) =>
  (drawnY + 1) * data.tileHeight - height - jumpHeight

/** Those who show in `seen`, from back to front. On a tie they keep their order, which has the hero last. */
export function charactersInView(characters: readonly Character[], data: MapData, seen: Area) {
  function shows(character: Character) {
    if (character.transparent || character.opacity === 0) return false
    const x = leftOf(character, data) - seen.x
    const y = topOf(character, data) - seen.y
    return x < seen.width && y < seen.height && x + character.width > 0 && y + character.height > 0
  }
  return characters.filter(shows).sort((a, b) => a.priority - b.priority || a.drawnY - b.drawnY)
}
