import { FINITE, FLAG, type Rule } from '../check'
import { type Attribute, Hero, type MapAttributes, type Targets, type Who } from '../types'
import { type Body, DIRECTION, FREQUENCY, LOOKS, PRIORITY, SPEED } from './body'
import type { Cast } from './cast'
import type { Lookup } from './lookup'

export const clampOpacity = (opacity: number) => Math.min(Math.max(opacity, 0), 255)

export function createAttributes(cast: Cast, { need, each }: Lookup): MapAttributes {
  function attribute<Field extends keyof Body>(
    field: Field,
    rule: Rule,
    write = (body: Body, value: Body[Field]): unknown => (body[field] = value),
  ) {
    function readOrWrite(targets: Targets, ...given: Body[Field][]) {
      if (given.length === 0) return need(targets as Who)[field]
      rule(given[0], field)
      each(targets, (body) => write(body, given[0]))
      return undefined
    }
    return readOrWrite as Attribute<Body[Field]>
  }

  return {
    direction: attribute('direction', DIRECTION),
    speed: attribute('speed', SPEED),
    frequency: attribute('frequency', FREQUENCY),
    through: attribute('through', FLAG),
    allowOverlap: attribute('allowOverlap', FLAG),
    transparent: attribute('transparent', FLAG),
    picture: attribute('picture', LOOKS.picture),
    opacity: attribute('opacity', FINITE, (body, opacity) => (body.opacity = clampOpacity(opacity))),
    priority: attribute('priority', PRIORITY, (body, priority) => {
      if (body.id !== Hero) body.priority = priority
    }),
    wanders: attribute('wanders', FLAG, (body, wanders) => {
      body.wanders = wanders
      cast.busy.add(body)
    }),
  }
}
