import { characterRule, eventRule } from '../characters/body'
import { OBJECT, optional, POSITIVE, rule, shape, uniqueListOf, unknownName, whole } from '../check'
import type { MapData } from '../data'
import type { MapOptions, Who } from '../types'

const SIZE = shape({ width: whole(1), height: whole(1), tileWidth: POSITIVE, tileHeight: POSITIVE })

function checkMap(data: MapData, what: string) {
  SIZE(data, what)
  const area = data.width * data.height
  shape({
    blocked: optional(rule(`a list of ${area} numbers`, (list) => (list as ArrayLike<number>)?.length === area)),
    events: optional(uniqueListOf(eventRule(data))),
    hero: optional(characterRule(data)),
  })(data, what)
}

export type Atlas = ReturnType<typeof createAtlas>

/** The data of all the game's maps, checked once. */
export function createAtlas(maps: MapOptions['maps']) {
  OBJECT(maps, 'maps')
  const byName = new Map(Object.entries(maps))
  if (byName.has('all')) throw new RangeError('A map cannot be named "all", which stands for every map.')
  for (const [name, data] of byName) checkMap(data, `maps.${name}`)

  function need(name: string) {
    const data = byName.get(name)
    if (!data) throw unknownName('map', name, byName.keys())
    return data
  }

  function eventOf(map: string, who: Who) {
    const { events = [] } = need(map)
    const [event] = events.filter(({ id, name }) => id === who || name === who).sort((a, b) => a.id - b.id)
    if (!event) throw new RangeError(`The map "${map}" has no event ${JSON.stringify(who)}.`)
    return event
  }

  return { need, eventOf }
}
