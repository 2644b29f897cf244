import { addEntity, removeEntity, type World } from 'bitecs'
import type { ErrorHandler } from '../errors'
import { generationsOf } from '../generations'
import { createListeners } from '../listeners'
import type { Timers } from '../timers'
import type { Model, Scene, SceneEvents } from './types'

const EVENT_TYPES = ['leave', 'enter', 'show', 'update', 'draw', 'end'] as const

export interface Services {
  readonly world: World
  readonly timers: Timers
  readonly goTo: Scene['goTo']
  readonly onError: ErrorHandler
}

export type Stage = ReturnType<typeof createStage>

/** One run of a scene, with the means to drive it that its own code does not get. */
export function createStage({ world, timers, goTo, onError }: Services, name: string | undefined) {
  const generations = generationsOf(world)
  const events = createListeners<SceneEvents>({ types: EVENT_TYPES, onError })
  /** The generation of each entity that it owns. */
  const owned = new Map<number, number>()
  let cast: { model: Model; entity: number; generation: number }[] = []
  let isShown = false
  let hasEnded = false

  function own(given?: number) {
    if (hasEnded) throw new Error('A scene that has ended cannot own entities.')
    const entity = given ?? addEntity(world)
    if (generations.of(entity) === 0) throw new Error(`A scene can own only a live entity, and ${entity} is not one.`)
    owned.set(entity, generations.of(entity))
    return entity
  }

  const isPresent = ({ entity, generation }: (typeof cast)[number]) => generations.isCurrent(entity, generation)

  function call(model: Model, method: 'show' | 'update' | 'draw') {
    try {
      model[method]?.()
    } catch (error) {
      onError(error, `${method} of ${model.name ?? 'a model'}`)
    }
  }

  function callModels(method: 'show' | 'update' | 'draw') {
    cast = cast.filter(isPresent)
    for (const member of [...cast]) if (isPresent(member)) call(member.model, method)
  }

  const scene: Scene = {
    entity: own(),
    name,
    own,
    goTo,
    listen: events.listen,
    after: (steps, handler) => timers.after(scene, steps, handler),
    every: (steps, handler) => timers.every(scene, steps, handler),
    animate: (target, to, options) => timers.animate(scene, target, to, options),
    add(parts) {
      const entity = own()
      const model = Object.assign(parts, { entity })
      cast.push({ model, entity, generation: generations.of(entity) })
      if (isShown) call(model, 'show')
      return model
    },
  }

  return {
    scene,
    emit: events.emit,
    callModels,
    models: () => cast.filter(isPresent).map(({ model }) => model),

    show() {
      isShown = true
      callModels('show')
      events.emit('show', scene)
    },

    end() {
      events.emit('end', scene)
      hasEnded = true
      events.clear()
      for (const [entity, generation] of owned)
        if (generations.isCurrent(entity, generation)) removeEntity(world, entity)
    },
  }
}

/** Copies the data of the old models to the new ones that ask for it. */
export function carryOver(from: readonly Model[], to: readonly Model[]) {
  for (const model of to) {
    const old = model.carryOver && model.name !== undefined && from.find(({ name }) => name === model.name)
    for (const [key, value] of Object.entries(old || {}))
      if (typeof value !== 'function' && key !== 'entity' && key !== 'carryOver') Reflect.set(model, key, value)
  }
}
