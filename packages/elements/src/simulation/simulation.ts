import type { ErrorHandler, Feature, Listener, Random } from '@siltkit/core'
import type { Air } from '../air/air'
import type { Signs } from '../field/signs'
import type { Surface } from '../field/surface'
import type { Vector } from '../field/vector'
import type { Walls } from '../field/walls'
import type { FieldName, ParticleFields } from '../particles/fields'
import type { ParticleChanges } from '../particles/writing'
import type { Canvas } from '../picture/canvas'
import type { BuiltInElement } from '../registry/element'
import type { Elements } from '../registry/elements'
import type { Passage } from '../registry/passage'
import type { ElementRef } from '../registry/properties'
import type { CreationMode } from '../registry/rules'
import type { Snapshots } from '../snapshot/snapshot'
import type { Settings } from './settings'

/** The options of `createSimulation`. */
export interface SimulationOptions {
  /** The elements that it starts with, usually `catalogue`. */
  elements?: readonly BuiltInElement[]
  /** In pixels, from 16 to 4096 each way. 612 × 384 unless told. */
  width?: number
  height?: number
  /** One for each pixel unless told, and 3,000,000 at most. */
  maxParticles?: number
  /** Without one, each run differs. */
  seed?: number
  settings?: Partial<Settings>
  /** Is told what hooks and listeners throw. */
  onError?: ErrorHandler
}

/** The events of a simulation, with their data. None can be cancelled. */
export interface SimulationEvents {
  beforestep: Simulation
  afterstep: Simulation
  /** Around the painting of walls and particles. Listeners may draw on the `canvas`. */
  beforedraw: Simulation & { readonly canvas: Canvas }
  afterdraw: Simulation & { readonly canvas: Canvas }
  /** An element was allocated, changed or freed. */
  elementchange: { readonly type: number }
}

/** What is around the particle whose hooks are running. It is counted when first asked for, once in a turn. */
export interface Neighbours {
  /** How many of the eight pixels hold no matter. */
  readonly empty: number
  /** How many hold none, or another type. */
  readonly unlike: number
}

/** Which particles are where. Coordinates are rounded to a pixel, and off the field there is nothing. */
export interface ParticleQueries {
  /** The matter at a pixel, or else the energy. */
  at(x: number, y: number): number | undefined
  matterAt(x: number, y: number): number | undefined
  energyAt(x: number, y: number): number | undefined
  /** The type of the matter at a pixel, or 0. */
  typeAt(x: number, y: number): number
  /** Whether the entity is a live particle. */
  has(id: number): boolean
  /** How many particles there are, in all or of one element. */
  count(element?: ElementRef): number
  /** Every particle, in the order of their turns. */
  all(): number[]
  /** The particles of these elements, in the order of their turns. */
  ofElement(...elements: ElementRef[]): number[]
  /** The particles in a box, its edges included, stacked ones too. */
  inRect(left: number, top: number, right: number, bottom: number): number[]
  /** A particle's place in the order of turns, which Powder Toy calls its id. */
  indexOf(id: number): number | undefined
  /** The particle that has this index. */
  idAt(index: number): number | undefined
  /** The next index that is in use. After -1 comes the first. */
  indexAfter(index: number): number | undefined
}

/** The ways to change particles. Each does nothing to an id that is no live particle. */
export interface ParticleCommands {
  /** The new particle's id, or `undefined` off the field, with no room there, or with the pool full. */
  create(x: number, y: number, element: ElementRef, mode?: CreationMode, variant?: number): number | undefined
  /** Makes a particle anew, with the same id, in its own pixel or at another. Returns whether it did. */
  replace(id: number, element: ElementRef, x?: number, y?: number, variant?: number): boolean
  /** Changes the element and no other field. 'NONE' kills. Returns whether the particle is now of that element. */
  changeType(id: number, element: ElementRef): boolean
  /** Turns a particle into a spark that carries it. No hook runs. */
  spark(id: number): void
  kill(id: number): void
  /** Writes fields. A position off the field kills, and what is not a finite number is an error. */
  set(id: number, changes: ParticleChanges): void
  set<Name extends FieldName>(id: number, name: Name, value: NonNullable<ParticleChanges[Name]>): void
  /** Two particles change places, whatever they are and whatever the walls allow. */
  swap(id: number, other: number): void
  /** For a hook that has written straight to another particle's fields. Only `set` may write `type`, `x` and `y`. */
  wake(id: number): void
}

/** A field of particles on a bitECS world. */
export interface Simulation extends Feature, ParticleQueries, ParticleCommands, Snapshots {
  readonly components: { readonly Particle: ParticleFields }
  /** `simulate` runs one step, unless the simulation is paused. */
  readonly systems: { readonly simulate: () => void }
  /** The `Particle` component again. */
  readonly fields: ParticleFields
  readonly width: number
  readonly height: number
  readonly maxParticles: number
  readonly elements: Elements
  readonly air: Air
  readonly walls: Walls
  readonly signs: Signs
  /**
   * What elements share, such as radio channels: made on first use, dropped by a clear, and kept by snapshots. It must
   * be plain data (objects, arrays, typed arrays) that names particles by index, not by id. Ask for it at each use.
   */
  memory<Data extends object>(key: string, create: () => Data): Data
  /** Like `memory`, but for what is no part of the scene, such as a user's choices: clears and snapshots leave it be. */
  attachment<Data extends object>(key: string, create: () => Data): Data
  /** The one stream that hooks must draw from for a run to repeat. */
  readonly random: Random
  readonly settings: Readonly<Settings>
  configure(changes: Partial<Settings>): void

  paused: boolean
  /** The steps since the last clear. */
  readonly frame: number
  /** Runs one frame, or the rest of an unfinished one, even when paused. */
  step(): void
  /** Stops a frame after the turn of this index, to watch a machine work. One that is long past finishes the frame. */
  stepUpTo(index: number): void
  /** The index with which an unfinished frame will go on. */
  readonly nextTurn: number | undefined
  /** Removes all particles, walls, signs and wind. The settings and the elements stay. */
  clear(): void
  listen<Type extends keyof SimulationEvents>(type: Type, listener: Listener<SimulationEvents[Type]>): () => void

  /** The picture that a painter is at work on, while one is. */
  readonly canvas: Canvas | undefined
  /** For reactions and update hooks. */
  readonly neighbours: Neighbours
  /** What an element would get if it asked for a pixel now, walls included. */
  passageAt(x: number, y: number, element: ElementRef): Exclude<Passage, 'depends'>
  /** Whether the wall at a pixel keeps an element out, whatever else is there. */
  wallBars(x: number, y: number, element: ElementRef): boolean
  /** The pull at a pixel, for a weight on each kind of gravity. The next call overwrites the answer. */
  gravityAt(x: number, y: number, plain: number, newtonian: number): Readonly<Vector>
  /** The surface that a particle is about to meet: of what blocks it, or of the types that pass the test. */
  surfaceAhead(id: number, madeOf?: (type: number) => boolean): Surface | undefined
}
