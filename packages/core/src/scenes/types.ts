import type { AnimationGoals, AnimationOptions } from '../animation'
import type { ErrorHandler } from '../errors'
import type { Feature } from '../feature'
import type { Listener } from '../listeners'
import type { Timers } from '../timers'

/** Builds a scene: its models, bindings and timers. It runs each time that the scene is entered. */
export type SceneSetup = (scene: Scene) => unknown

/** An object in a scene. It may have any other properties and methods. */
export interface Model {
  readonly name?: string
  /** It starts with the data of the last scene's model of the same name. */
  readonly carryOver?: boolean
  show?(): unknown
  update?(): unknown
  draw?(): unknown
}

/** The events of a scene. `show`, `update` and `draw` come after those of its models. */
export interface SceneEvents {
  /** It is about to give way to the scene given. */
  leave: Scene
  /** It is about to take over from the scene given, if there is one. */
  enter: Scene | undefined
  show: Scene
  update: Scene
  draw: Scene
  /** Its entities are about to be removed. This is the place to dispose of what it made. */
  end: Scene
}

/** A fade runs between two scenes, from white to black in 60 steps unless told. Colours are 0xRRGGBB. */
export interface Fade {
  steps?: number
  from?: number
  to?: number
}

/** One screen of a game. Pass it as the owner of whatever should end with it. */
export interface Scene {
  readonly entity: number
  /** Its name in the list of scenes, if it was entered by one. */
  readonly name: string | undefined
  /** Gives an object an entity that ends with the scene, and calls its `show`, `update` and `draw`. */
  add<Parts extends object>(
    model: Parts & Model & ThisType<Parts & { readonly entity: number }>,
  ): Parts & { readonly entity: number }
  /** Makes an entity, or takes over one that exists, to be removed with the scene. */
  own(entity?: number): number
  listen<Type extends keyof SceneEvents>(type: Type, listener: Listener<SceneEvents[Type]>): () => void
  after(steps: number, handler: () => unknown): () => void
  every(steps: number, handler: () => unknown): () => void
  animate<Target extends object>(target: Target, to: AnimationGoals<Target>, options: AnimationOptions): () => void
  readonly goTo: Scenes['goTo']
}

/** The options of `createScenes`. */
export interface ScenesOptions<Name extends string> {
  scenes?: Readonly<Record<Name, SceneSetup>>
  /** Runs before each scene's own set-up, fades apart. */
  everyScene?: SceneSetup
  onError?: ErrorHandler
}

/** Keeps one scene current. */
export interface Scenes<Name extends string = string> extends Feature {
  readonly components: Timers['components']
  /** `update` runs the models, the timers and then the scene. `draw` runs the models and then the scene. */
  readonly systems: { readonly update: () => void; readonly draw: () => void }
  readonly current: Scene | undefined
  /** The timers that it runs, for owners other than the scene. */
  readonly timers: Pick<Timers, 'after' | 'every' | 'animate'>
  /** The colour to cover the screen with while a fade runs. */
  readonly fadeColor: number | undefined
  /**
   * Goes to a fresh scene once the event or the system under way is over, and the last request wins. With no scene
   * yet, it goes at once.
   */
  goTo(scene: Name | SceneSetup, options?: { fade?: Fade | true }): void
}
