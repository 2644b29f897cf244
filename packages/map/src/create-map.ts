import { createRandom, logError } from '@siltkit/core'
import { createMicroEvents } from '@siltkit/micro-events'
import type { World } from 'bitecs'
import { createAttributes } from './characters/attributes'
import { LOOKS } from './characters/body'
import { createCast } from './characters/cast'
import { createLife } from './characters/life'
import { createLookup } from './characters/lookup'
import { createReading } from './characters/reading'
import { optional, shape } from './check'
import { createBindings, storeBuiltIns } from './interaction/bindings'
import { createContacts } from './interaction/contacts'
import { createLastEvents } from './interaction/last-events'
import { createMouse } from './interaction/mouse'
import { createPointer } from './interaction/pointer'
import { createSteering } from './interaction/steering'
import { createAtlas } from './maps/atlas'
import { createChanges } from './maps/changes'
import { createHooks } from './maps/hooks'
import type { Stage } from './maps/stage'
import { createTravel } from './maps/travel'
import { createMoving } from './movement/commands'
import { createMotion } from './movement/motion'
import { createSteps } from './movement/steps'
import { createTerrain } from './movement/terrain'
import { createSaving } from './saving/saving'
import { createStores } from './stores/stores'
import type { GameMap, MapOptions } from './types'
import { createCamera } from './view/camera'
import { createPictures } from './view/pictures'

/** Makes a game's tile maps on a world. Add the load hooks, and then `enter` the first map. */
export function createMap(world: World, options: MapOptions): GameMap {
  shape({ hero: optional(shape(LOOKS)) })(options, 'options')
  const { input, onError = logError } = options
  const atlas = createAtlas(options.maps)
  const random = createRandom(options.seed)
  const stage: Stage = { name: undefined, data: undefined, paused: false, isRestoring: false }
  const changes = createChanges(stage, onError)
  const loadHooks = createHooks('load', atlas, onError)
  const updateHooks = createHooks('update', atlas, onError)

  const cast = createCast(world, stage)
  const lookup = createLookup(world, stage, cast, random)
  const rig = createCamera(stage, cast, lookup, options.view)
  const pictures = createPictures(world, random)
  const contacts = createContacts(cast)
  const terrain = createTerrain(stage, cast, onError)
  const steps = createSteps(stage, cast, terrain, contacts, random)
  const move = createMotion(cast, steps, contacts)

  const mouse = createMouse(input, rig.camera)
  const pointer = createPointer(stage, lookup, mouse, options)
  const reading = createReading(stage, cast, lookup, rig.camera)
  const lastEvents = createLastEvents(stage, mouse, reading.eventAt)
  const micro = createMicroEvents(world, { selector: lookup.events, onError })
  const bindings = createBindings(stage, micro, lookup)
  const stores = createStores(stage, atlas, lookup, () => micro.current)
  storeBuiltIns(micro, mouse, pointer, contacts)

  const parts = { stage, atlas, cast, changes, contacts, rig, loadHooks }
  const steering = createSteering(world, input, { ...parts, steps, mouse })
  const travel = createTravel({ ...parts, bindings }, options.hero)
  let isDisposed = false

  /** Each part of a step is followed by the change of map that it asked for. */
  function play(part: (map: string) => void) {
    const { name, paused } = stage
    if (name !== undefined && !paused) changes.holdDuring(() => part(name))
  }

  function steerAndMove() {
    try {
      steering.update()
    } catch (error) {
      onError(error, "the steering's click")
    }
    move()
  }

  function testBindings() {
    contacts.publish()
    micro.systems.react()
  }

  function dispose() {
    if (isDisposed) return
    isDisposed = true
    changes.close()
    travel.leave()
    steering.end()
    for (const part of [mouse, micro, pictures, cast]) part.dispose()
    for (const hooks of [loadHooks, updateHooks]) hooks.clear()
  }

  return {
    components: { Character: cast.Character, ScreenPicture: pictures.ScreenPicture, ...micro.components },
    systems: {
      input() {
        mouse.read()
        lastEvents.note()
      },
      update() {
        play(updateHooks.run)
        play(steerAndMove)
      },
      react: () => play(testBindings),
    },
    dispose,

    get name() {
      return stage.name
    },
    get data() {
      return stage.data
    },
    get characters() {
      return cast.present()
    },
    get screenPictures() {
      return pictures.list()
    },
    get current() {
      return micro.current
    },
    get isRestoring() {
      return stage.isRestoring
    },
    get paused() {
      return stage.paused
    },
    set paused(paused) {
      stage.paused = paused
    },

    events: lookup.events,
    camera: rig.camera,
    pointer: Object.assign(pointer.tests, { last: lastEvents.of }),
    random,
    enter: travel.enter,
    onLoad: loadHooks.add,
    onUpdate: updateHooks.add,
    steer: steering.steer,
    interact: contacts.interact,
    isWalkable: terrain.isWalkable,
    addObstacle: terrain.addObstacle,
    ...bindings.commands,
    ...pictures.commands,
    ...stores.api,
    ...reading,
    ...createAttributes(cast, lookup),
    ...createMoving(stage, cast, lookup, steps),
    ...createLife(stage, atlas, cast, lookup),
    ...createSaving({ ...parts, pictures, stores, micro, random }, travel.leave),
  }
}
