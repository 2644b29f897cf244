import type { World } from 'bitecs'
import { deferredOf } from '../deferred'
import { logError } from '../errors'
import { createTimers } from '../timers'
import { createFade } from './fade'
import { carryOver, createStage, type Stage } from './stage'
import type { Fade, SceneSetup, Scenes, ScenesOptions } from './types'

interface Destination {
  readonly name?: string
  readonly setUps: readonly (SceneSetup | undefined)[]
  readonly isFade?: boolean
}

/** Makes the scenes of a world. A set-up that throws goes to `onError`, and the current scene stays. */
export function createScenes<Name extends string = never>(
  world: World,
  options: ScenesOptions<Name> = {},
): Scenes<Name> {
  const { everyScene, onError = logError } = options
  const named = new Map(Object.entries<SceneSetup>(options.scenes ?? {}))
  const deferred = deferredOf(world)
  const timers = createTimers(world, { onError })
  let current: Stage | undefined
  /** What the last real scene held, which a fade must not lose. */
  let lastModels: ReturnType<Stage['models']> = []
  let requested: Destination | undefined
  let fadeColor: number | undefined
  let hasStarted = false
  let isDisposed = false

  function build({ name, setUps }: Destination) {
    const stage = createStage({ world, timers, goTo, onError }, name)
    try {
      for (const setUp of setUps) setUp?.(stage.scene)
      return stage
    } catch (error) {
      stage.end()
      onError(error, name === undefined ? "a scene's set-up" : `the set-up of the scene "${name}"`)
      return undefined
    }
  }

  function switchScene() {
    const destination = requested
    requested = undefined
    const next = destination && !isDisposed && build(destination)
    if (!next) return
    lastModels = [...(current?.models() ?? []), ...lastModels]
    carryOver(lastModels, next.models())
    if (!destination.isFade) lastModels = []
    current?.emit('leave', next.scene)
    next.emit('enter', current?.scene)
    current?.end()
    current = next
    next.show()
  }

  function request(destination: Destination) {
    requested = destination
    const isFirst = !hasStarted
    hasStarted = true
    if (isFirst) switchScene()
    else deferred.add(switchScene)
  }

  function goTo(scene: string | SceneSetup, { fade }: { fade?: Fade | true } = {}) {
    const setUp = typeof scene === 'function' ? scene : named.get(scene)
    if (!setUp) throw new RangeError(`There is no scene "${scene}". The scenes are: ${[...named.keys()].join(', ')}.`)
    const destination = { name: typeof scene === 'string' ? scene : undefined, setUps: [everyScene, setUp] }
    if (!fade) return request(destination)
    const onColor = (color: number | undefined) => (fadeColor = color)
    request({ isFade: true, setUps: [createFade(fade === true ? {} : fade, onColor, () => request(destination))] })
  }

  function runModelsAndScene(type: 'update' | 'draw', between?: () => void) {
    deferred.flush()
    current?.callModels(type)
    deferred.flush()
    between?.()
    deferred.flush()
    current?.emit(type, current.scene)
    deferred.flush()
  }

  return {
    components: timers.components,
    systems: {
      update: () => runModelsAndScene('update', timers.systems.update),
      draw: () => runModelsAndScene('draw'),
    },
    timers,
    goTo,
    get current() {
      return current?.scene
    },
    get fadeColor() {
      return fadeColor
    },
    dispose() {
      isDisposed = true
      current?.end()
      current = undefined
      timers.dispose()
    },
  }
}
