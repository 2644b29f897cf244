import type { Atlas } from '../maps/atlas'
import { loadedData, type Stage } from '../maps/stage'
import type { GameMap } from '../types'
import { createBody, eventRule } from './body'
import type { Cast } from './cast'
import type { Lookup } from './lookup'

/** The commands that add and erase events. */
export function createLife(stage: Stage, atlas: Atlas, cast: Cast, { each }: Lookup) {
  const addEvent: GameMap['addEvent'] = (event) => {
    const data = loadedData(stage)
    eventRule(data)(event, 'event')
    const old = cast.find(event.id)
    if (old) cast.erase(old)
    cast.add(createBody(event, data))
  }

  return {
    addEvent,
    erase: (targets) => void each(targets, cast.erase),
    copyEvent(map, who, id, at) {
      const original = atlas.eventOf(map, who)
      const { x, y } = at ?? original
      addEvent({ ...original, id, x, y })
    },
  } satisfies Partial<GameMap>
}
