import { between, FINITE, FLAG, listOf, OBJECT, oneOf, optional, PICTURE, shape, TEXT, whole } from '../check'
import type { EventData, MapData } from '../data'
import { type Character, Direction } from '../types'

/** A character as the map keeps it: plain data, which is saved as it is. */
export type Body = { -readonly [Field in keyof Character]: Character[Field] } & {
  /** A jump lasts twice its peak, in updates. */
  jumpPeak: number
  jumpLeft: number
  /** The updates that a wanderer has stood still. */
  rested: number
  /** The steps still to take, the next one last. */
  route: Direction[]
  routeIsSolid: boolean
  /** The event to interact with at the end of the route. */
  errand: number | undefined
}

export const DIRECTION = oneOf(2, 4, 6, 8)
export const SPEED = whole(1, 6)
export const FREQUENCY = whole(1, 5)
export const PRIORITY = oneOf(0, 1, 2)
export const OPACITY = between(0, 255)
const PIXELS = between(0, 1e6)

export const LOOKS = {
  picture: optional(PICTURE),
  width: optional(PIXELS),
  height: optional(PIXELS),
  speed: optional(SPEED),
}

export const tileFields = ({ width, height }: MapData) => ({ x: whole(0, width - 1), y: whole(0, height - 1) })

const characterFields = (data: MapData) => ({ ...tileFields(data), ...LOOKS, direction: optional(DIRECTION) })

export const characterRule = (data: MapData) => shape(characterFields(data))

export const eventRule = (data: MapData) =>
  shape({
    ...characterFields(data),
    id: whole(1),
    name: optional(TEXT),
    class: optional(TEXT),
    priority: optional(PRIORITY),
    through: optional(FLAG),
    transparent: optional(FLAG),
    opacity: optional(OPACITY),
    properties: optional(OBJECT),
  })

/** The rule for each field of a saved body. */
export const bodyFields = (data: MapData) =>
  ({
    ...tileFields(data),
    id: whole(0),
    name: TEXT,
    class: TEXT,
    properties: OBJECT,
    drawnX: between(-1, data.width),
    drawnY: between(-1, data.height),
    jumpHeight: FINITE,
    direction: DIRECTION,
    picture: LOOKS.picture,
    width: PIXELS,
    height: PIXELS,
    opacity: OPACITY,
    transparent: FLAG,
    erased: FLAG,
    priority: PRIORITY,
    through: FLAG,
    allowOverlap: FLAG,
    speed: SPEED,
    frequency: FREQUENCY,
    wanders: FLAG,
    jumpPeak: whole(0),
    jumpLeft: whole(0),
    rested: whole(0),
    route: listOf(DIRECTION),
    routeIsSolid: FLAG,
    errand: optional(whole(1)),
  }) satisfies Record<keyof Body, unknown>

export const createBody = (event: EventData, tile: Pick<MapData, 'tileWidth' | 'tileHeight'>): Body => ({
  id: event.id,
  name: event.name ?? '',
  class: event.class ?? '',
  properties: event.properties ?? {},
  x: event.x,
  y: event.y,
  drawnX: event.x,
  drawnY: event.y,
  jumpHeight: 0,
  direction: event.direction ?? Direction.down,
  picture: event.picture,
  width: event.width ?? tile.tileWidth,
  height: event.height ?? tile.tileHeight,
  opacity: event.opacity ?? 255,
  transparent: event.transparent ?? false,
  erased: false,
  priority: event.priority ?? 1,
  through: event.through ?? false,
  allowOverlap: false,
  speed: event.speed ?? 4,
  frequency: 3,
  wanders: false,
  jumpPeak: 0,
  jumpLeft: 0,
  rested: 0,
  route: [],
  routeIsSolid: false,
  errand: undefined,
})

export const isMoving = (body: Body) => body.drawnX !== body.x || body.drawnY !== body.y

/** In the middle of a step or a jump. */
export const isUnderWay = (body: Body) => body.jumpLeft > 0 || isMoving(body)

/** Whether it needs an update. */
export const isBusy = (body: Body) =>
  !body.erased && (isUnderWay(body) || body.route.length > 0 || body.errand !== undefined || body.wanders)

export const isSolid = (event: Body) => event.priority === 1 && !event.through

export function endRoute(body: Body) {
  body.route = []
  body.errand = undefined
}

/** The middle of the bottom edge of its drawn tile, in pixels of the map. */
export const anchorOf = ({ drawnX, drawnY }: Pick<Body, 'drawnX' | 'drawnY'>, data: MapData) => ({
  x: (drawnX + 0.5) * data.tileWidth,
  y: (drawnY + 1) * data.tileHeight,
})
