import type { Random } from '@siltkit/core'
import { createSelector } from '@siltkit/selectors'
import type { World } from 'bitecs'
import { clampOpacity } from '../characters/attributes'
import { OPACITY } from '../characters/body'
import { FINITE, FLAG, PICTURE, shape, whole } from '../check'
import { byRisingId, createEntities } from '../entities'
import type { MapPictures, ScreenPicture } from '../types'

export const SCREEN_PICTURE = shape({
  id: whole(0),
  picture: PICTURE,
  x: FINITE,
  y: FINITE,
  opacity: OPACITY,
  flipped: FLAG,
})

export type Pictures = ReturnType<typeof createPictures>

export function createPictures(world: World, random: Random) {
  let list: readonly ScreenPicture[] = []
  const entities = createEntities<ScreenPicture>(world, ({ id }) => erase(id))
  const store = { ids: () => list.map(({ id }) => id), entityOf: entities.of }
  const pictures = createSelector(world, { random, store })

  function erase(erased: number) {
    entities.remove(erased)
    list = list.filter(({ id }) => id !== erased)
  }

  function put(picture: ScreenPicture) {
    entities.put(picture)
    list = [...list.filter(({ id }) => id !== picture.id), picture].sort(byRisingId)
  }

  const commands: MapPictures = {
    pictures,
    showPicture(id, picture, { x = 0, y = 0, opacity = 255 } = {}) {
      const shown = { id, picture, x, y, opacity: clampOpacity(opacity), flipped: false }
      SCREEN_PICTURE(shown, 'picture')
      put(shown)
    },
    flipPicture(ids) {
      const chosen = pictures(ids)
      for (const picture of list) if (chosen.has(picture.id)) Object.assign(picture, { flipped: !picture.flipped })
    },
    erasePicture(ids) {
      for (const id of pictures(ids)) erase(id)
    },
  }

  return {
    ScreenPicture: entities.component,
    commands,
    list: () => list,
    load(saved: readonly ScreenPicture[]) {
      for (const { id } of list) erase(id)
      for (const picture of saved) put({ ...picture })
    },
    dispose() {
      entities.dispose()
      list = []
    },
  }
}
