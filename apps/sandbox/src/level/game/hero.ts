import type { Scene } from '@siltkit/core'
import { Direction, Flip, type GameMap, Hero } from '@siltkit/map'

/** Tiles of `props.png`. */
const [STANDING, STRIDING, PASSING, CLIMBING] = [1, 2, 3, 4]

/** Picks the hero's picture. The legs follow the distance covered, so they never slide. */
export function animateHero(scene: Scene, map: GameMap) {
  let last = { x: map.x(Hero), y: map.y(Hero) }
  let facesLeft = false

  scene.listen('update', () => {
    const { drawnX: x, drawnY: y, direction } = map.character(Hero)
    if (direction === Direction.left || direction === Direction.right) facesLeft = direction === Direction.left
    const isOffBeat = Math.floor(1.25 * (x + y)) % 2 === 0
    const isOnLadder = y !== last.y || ![-1, 1].some((side) => map.isWalkable(map.x(Hero) + side, map.y(Hero)))
    const walking = isOffBeat ? STRIDING : PASSING
    const picture = isOnLadder ? CLIMBING : x === last.x ? STANDING : walking
    const isMirrored = isOnLadder ? isOffBeat : facesLeft
    map.picture(Hero, picture + (isMirrored ? Flip.horizontal : 0))
    last = { x, y }
  })
}
