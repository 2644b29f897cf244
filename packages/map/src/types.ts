import type { ErrorHandler, Feature, Random } from '@siltkit/core'
import type { Input } from '@siltkit/input'
import type { Action, BindOptions, Trigger } from '@siltkit/micro-events'
import type { Ids, Selection, Selector } from '@siltkit/selectors'
import type { EventData, MapData, Picture, Properties } from './data'

/** As on a keypad. */
export const Direction = { down: 2, left: 4, right: 6, up: 8 } as const
/** One of the four ways that a character can face. */
export type Direction = (typeof Direction)[keyof typeof Direction]

/** The hero's id, on every map. */
export const Hero = 0

/** One character: its id, or its name in the map's data. A name that several share means the lowest id. */
export type Who = number | string

/** What an action takes: an id, a name (all who have it), a selection, other ids, or nothing. Missing ids are skipped. */
export type Targets = Ids | string

/** In tiles, unless it says pixels. */
export interface Point {
  readonly x: number
  readonly y: number
}

/** A tile, or a character's tile. */
export type Place = Point | Who

/** An event or the hero. It is kept up to date, and is changed through the map's commands. */
export interface Character {
  readonly id: number
  readonly name: string
  readonly class: string
  readonly properties: Properties
  /** Its tile, which changes as soon as a step or a jump begins. */
  readonly x: number
  readonly y: number
  /** Where it is drawn, in tiles. Its picture stands on the middle of that tile's bottom edge. */
  readonly drawnX: number
  readonly drawnY: number
  /** How far above that it is drawn, in pixels. */
  readonly jumpHeight: number
  readonly direction: Direction
  readonly picture: Picture | undefined
  /** The drawn size, in pixels. The pointer hits this rectangle. */
  readonly width: number
  readonly height: number
  /** From 0 to 255. */
  readonly opacity: number
  /** A transparent character is not drawn, nor is an erased one. */
  readonly transparent: boolean
  readonly erased: boolean
  /** 0 below characters, 1 level with them and solid, 2 above. */
  readonly priority: 0 | 1 | 2
  readonly through: boolean
  readonly allowOverlap: boolean
  readonly speed: number
  readonly frequency: number
  readonly wanders: boolean
}

/** A numbered picture over the map, which the camera does not move. */
export interface ScreenPicture {
  readonly id: number
  readonly picture: Picture
  /** Its top left corner, in pixels of the view. */
  readonly x: number
  readonly y: number
  /** From 0 to 255. */
  readonly opacity: number
  /** Whether it is mirrored left to right, in place. */
  readonly flipped: boolean
}

/** A pixel of the map is drawn at `(pixel - camera) * zoom`. The view stays on the map, and centres one that is smaller. */
export interface Camera {
  /** The pixel of the map that is at the top left of the view. */
  readonly x: number
  readonly y: number
  /** The size of the view, in the pointer's pixels. */
  readonly width: number
  readonly height: number
  zoom: number
  resize(width: number, height: number): void
  /** Keeps a character in the middle, or a tile. It starts on the hero, and returns there with each map. */
  follow(place: Place): void
  /** From pixels of the view to pixels of the map, and back. */
  toMap(x: number, y: number): Point
  toView(x: number, y: number): Point
}

/** Reads for one character, and writes for any. */
export interface Attribute<Value> {
  (who: Who): Value
  (targets: Targets, value: Value): void
}

/** What a variable can hold: plain data, and selections of `events` that are not live. */
export type Value = number | string | boolean | null | Selection | readonly Value[] | { readonly [key: string]: Value }

/** An unset variable or label reads 0. Setting `undefined` unsets it. */
export interface Variables<Key> {
  get<Held extends Value = number>(key: Key): NoInfer<Held>
  set(key: Key, value: Value | undefined): void
}

/** An unset switch reads false. */
export interface Switches<Key> {
  get(key: Key): boolean
  set(key: Key, value: boolean | undefined): void
}

/** Sets the numbered keys from `first` to `last`, both included. */
export interface Fill<Key, Held> {
  fill(first: Key, last: number, value: Held | undefined): void
}

/** What is left out is the current event, and the current map. */
export type SelfKey<Key> = Key | readonly [event: Who, key: Key] | readonly [map: string, event: Who, key: Key]

/** The options of the pointer's tests. */
export interface PointerTestOptions {
  /** Left unless told. */
  button?: 'left' | 'middle' | 'right' | 'back' | 'forward'
  /** The picture's pixel must be visible too. It needs the map's `isOpaqueAt` option. */
  precise?: boolean
}

/** Whether it holds for any of the targets, in this step. Asking uses nothing up. */
export type PointerTest = (targets: Targets, options?: PointerTestOptions) => boolean

/** The pointer on the map. Each test is also a built-in trigger of that name, for the left button. */
export interface MapPointer {
  /** The tile under it, unless it is off the map or a widget has it. */
  readonly tile: Point | undefined
  readonly hover: PointerTest
  /** The button went down. */
  readonly trigger: PointerTest
  /** The button is down. */
  readonly press: PointerTest
  /** The button has been down for 1, 24, 30, 36… steps. */
  readonly repeat: PointerTest
  /** The button came up, and not by force. */
  readonly release: PointerTest
  /** The same as `release`. */
  readonly click: PointerTest
  /** The `eventAt` of the pointer's tile when a test last held there, for the left button. */
  last(test: 'hover' | 'trigger' | 'press' | 'repeat' | 'release' | 'click'): number | undefined
}

/** How the player moves the hero. The strings are names of the input's controls. */
export interface Steering {
  left?: string
  right?: string
  up?: string
  down?: string
  interact?: string
  /** A click walks to its tile, or up to the solid event there to interact. A function says which tiles count. */
  click?: boolean | ((tile: Point) => unknown)
}

/** The options of `walkTo` and `pathLength`. */
export interface PathOptions {
  /** Makes a character that is `through` respect the terrain. */
  solid?: boolean
}

/** The options of `createMap`. */
export interface MapOptions {
  /** The game's maps, by name. None is loaded until `enter`. */
  maps: Readonly<Record<string, MapData>>
  /** Without it there is no pointer and no steering. */
  input?: Input
  /** The size of the view, in the pointer's pixels. The whole map unless told. */
  view?: { width: number; height: number }
  /** The hero's looks and pace, in place of what the first map says. */
  hero?: Pick<EventData, 'picture' | 'width' | 'height' | 'speed'>
  /** Without one, each run differs. */
  seed?: number
  /** Answers `precise` tests, for a pixel counted from the top left of the character's rectangle. */
  isOpaqueAt?: (character: Character, x: number, y: number) => unknown
  /** Gets what a hook, a trigger, an action or an obstacle throws, and the bindings that `restore` drops. */
  onError?: ErrorHandler
}

/** What a renderer reads. */
export interface MapScenery {
  /** The data of the current map. */
  readonly data: MapData | undefined
  /** Those that are not erased, by rising id and with the hero last. A new array whenever one comes or goes. */
  readonly characters: readonly Character[]
  /** By rising number, which is the order to draw them in. */
  readonly screenPictures: readonly ScreenPicture[]
  readonly camera: Camera
}

/** Questions about characters. An id or a name that the map never had is an error, and an erased one still answers. */
export interface MapReading {
  /** The id of the event of this name. An unknown name is an error that lists the known ones. */
  id(name: string): number
  /** The events of this name, or of this class. */
  named(name: string): Selection
  ofClass(name: string): Selection
  /** All that there is to know of one. */
  character(who: Who): Character
  x(who: Who): number
  y(who: Who): number
  /** Whether its drawn position has yet to reach its tile. */
  isMoving(who: Who): boolean
  /** Whether its feet are strictly inside the view. */
  isInView(who: Who): boolean
  /** The lowest event id on a tile, or else 0 for the hero, or else -1. */
  eventAt(x: number, y: number): number
  /** In a straight line, in tiles, rounded down. */
  distance(from: Place, to: Place): number
  /** Whether the place is straight ahead, and within range. Walls do not block sight. */
  looksAt(who: Who, place: Place, range: number, unit?: 'tiles' | 'pixels'): boolean
  /** Whether the place is in the 90° cone ahead, and within range. */
  sees(who: Who, place: Place, range: number): boolean
  /** Whether they share a tile, or the first stands still and faces the second on the next. */
  collides(who: Who, other: Who): boolean
  /** Whether a tile is on the map, and neither its terrain nor an obstacle blocks it. Characters do not count. */
  isWalkable(x: number, y: number): boolean
  /** The steps that `walkTo` would take, or `undefined` if there is no path. */
  pathLength(who: Who, place: Place, options?: PathOptions): number | undefined
}

/** Each starts its effect and returns. Those that give a boolean say whether any target moved, or will. */
export interface MapMoving {
  /** One step. A character that is blocked still turns, unless `turn` is false. */
  move(targets: Targets, direction: Direction, options?: { turn?: boolean }): boolean
  moveRandomly(targets: Targets): boolean
  /** One step along the axis with the larger gap, or else along the other. */
  moveToward(targets: Targets, place: Place): boolean
  moveAwayFrom(targets: Targets, place: Place): boolean
  turnToward(targets: Targets, place: Place): void
  turnAwayFrom(targets: Targets, place: Place): void
  /** Over any obstacle, but not off the map. With no offset, in place. */
  jump(targets: Targets, dx?: number, dy?: number): boolean
  /** Puts them there at once, whatever is in the way. */
  teleport(targets: Targets, place: Place): void
  /** Finds a shortest path now, and walks it in place of any other. It ends at a step that has become blocked. */
  walkTo(targets: Targets, place: Place, options?: PathOptions): boolean
  /** Ends their paths after the step under way. */
  stop(targets: Targets): void
}

/** `map.speed('cat')` reads, and `map.speed('cat', 5)` writes. */
export interface MapAttributes {
  readonly direction: Attribute<Direction>
  /** From 1 to 6. At 4 a step takes 16 updates, and each level doubles the pace. */
  readonly speed: Attribute<number>
  /** Whether it takes random steps by itself. */
  readonly wanders: Attribute<boolean>
  /** From 1 to 5. A wanderer rests for 30 × (5 − frequency) updates between steps. */
  readonly frequency: Attribute<number>
  /** Only the map's edge stops it, and such an event stops nobody. */
  readonly through: Attribute<boolean>
  /** Other characters do not stop it. */
  readonly allowOverlap: Attribute<boolean>
  /** Writing skips the hero. */
  readonly priority: Attribute<0 | 1 | 2>
  /** Kept between 0 and 255. */
  readonly opacity: Attribute<number>
  /** It is not drawn, and the pointer does not hit it. */
  readonly transparent: Attribute<boolean>
  readonly picture: Attribute<Picture | undefined>
}

/** They outlast map changes and erasing, and are saved. */
export interface MapStores {
  readonly variables: Variables<number> & Fill<number, Value>
  /** By number or by name. */
  readonly switches: Switches<number | string> & Fill<number, boolean>
  /** Variables by name. */
  readonly labels: Variables<string>
  readonly selfVariables: Variables<SelfKey<number>> & Fill<SelfKey<number>, Value>
  /** The keys are `'A'` to `'Z'`, or 1 to 26. */
  readonly selfSwitches: Switches<SelfKey<string | number>>
  readonly selfLabels: Variables<SelfKey<string>>
}

/** Numbered pictures over the map. They stay through map changes. */
export interface MapPictures {
  /** Selects their numbers. */
  readonly pictures: Selector
  /** Takes the place of any of that number. */
  showPicture(id: number, picture: Picture, options?: { x?: number; y?: number; opacity?: number }): void
  flipPicture(ids: Ids): void
  erasePicture(ids: Ids): void
}

/** Tile maps whose events and hero are entities. One map is loaded at a time. */
export interface GameMap extends Feature, MapScenery, MapReading, MapMoving, MapAttributes, MapStores, MapPictures {
  /** Each is indexed by entity id. `events.store.entityOf(id)` gives a character's entity. */
  readonly components: {
    readonly Character: readonly (Character | undefined)[]
    readonly ScreenPicture: readonly (ScreenPicture | undefined)[]
    readonly Bound: object
  }
  /** `input` reads the pointer, so give the loop the input first. `update` moves, and `react` tests the bindings. */
  readonly systems: { readonly input: () => void; readonly update: () => void; readonly react: () => void }

  /** Selects map ids, in rising order and with the hero last. It is empty until a map is entered. */
  readonly events: Selector
  readonly pointer: MapPointer
  /** The seeded stream that the map draws from. It is saved. */
  readonly random: Random
  /** The name of the current map. */
  readonly name: string | undefined
  /** The id whose trigger or action is running. */
  readonly current: number | undefined
  /** Nothing moves, and no update hook or binding runs. */
  paused: boolean
  /** True while `restore` runs the load hooks, which should then leave alone all that is not the map's. */
  readonly isRestoring: boolean

  /**
   * Sends the hero to a tile of a map, or to where its data says. Another map gets fresh events, and its load hooks
   * run. Asked for in a hook or an action, that waits until the others have run.
   */
  enter(map: string, at?: Point & { direction?: Direction }): void
  /** Runs when one of these maps is entered, and is the place to bind. `'all'` is every map, and runs first. */
  onLoad(maps: string | readonly string[], hook: (map: string) => unknown): () => void
  /** Runs at the start of each update of these maps. */
  onUpdate(maps: string | readonly string[], hook: (map: string) => unknown): () => void

  /** Names a trigger and an action, as in `@siltkit/micro-events`. It holds on every map. */
  storeAction(name: string, trigger: Trigger, action?: Action): void
  /**
   * Binds a stored name, or a built-in one: `hover`, `trigger`, `press`, `repeat`, `release`, `click`, `interact`,
   * or `touch`, which is true once when the hero and the event bump, or one arrives on the other's tile.
   */
  bind(targets: Targets, name: string, options?: BindOptions | Action): void
  unbind(targets: Targets, name?: string): void
  timesLeft(who: Who, name: string): number

  /** Lets the player move the hero, until the returned function is called. */
  steer(steering: Steering): () => void
  /** Makes `interact` true in the next pass for the events under the hero, and those of priority 1 that it faces. */
  interact(): void
  /** Blocks the tiles for which the function is true, on every map, until the returned function is called. */
  addObstacle(blocks: (x: number, y: number) => unknown): () => void

  /** They lose their bindings, and are gone until the map is next entered. The hero is skipped. */
  erase(targets: Targets): void
  /** Adds an event until the map is left, in place of any with its id. */
  addEvent(event: EventData): void
  /** The same, for a copy of an event in any map's data. */
  copyEvent(map: string, who: Who, newId: number, at?: Point): void

  /** The state of the game, as versioned JSON. */
  save(): string
  /**
   * Returns to a saved state. The load hooks run to give bindings their own actions again, and all else that they do
   * to the map is undone. Damaged data is an error that names the fault, and changes nothing.
   */
  restore(saved: string): void
}
