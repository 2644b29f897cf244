import { characterRule, createBody } from '../characters/body'
import type { Cast } from '../characters/cast'
import type { Bindings } from '../interaction/bindings'
import type { Contacts } from '../interaction/contacts'
import { type GameMap, Hero, type MapOptions } from '../types'
import type { CameraRig } from '../view/camera'
import type { Atlas } from './atlas'
import type { Changes } from './changes'
import type { Hooks } from './hooks'
import type { Stage } from './stage'

interface Parts {
  readonly stage: Stage
  readonly atlas: Atlas
  readonly cast: Cast
  readonly changes: Changes
  readonly bindings: Bindings
  readonly contacts: Contacts
  readonly rig: CameraRig
  readonly loadHooks: Hooks
}

export type Travel = ReturnType<typeof createTravel>

/** Leaving one map and entering another. */
export function createTravel(parts: Parts, looks: MapOptions['hero']) {
  const { stage, atlas, cast, changes, bindings, contacts, rig, loadHooks } = parts

  function leave() {
    cast.removeEvents()
    stage.name = stage.data = undefined
    bindings.endLocal()
    contacts.clear()
    rig.camera.follow(Hero)
  }

  const enter: GameMap['enter'] = (name, at) => {
    const data = atlas.need(name)
    const start = at ?? data.hero
    if (!start) throw new Error(`The map "${name}" does not say where the hero starts, so enter needs a tile.`)
    characterRule(data)(start, "the hero's place")
    const { x, y, direction } = start

    function placeHero() {
      cast.place(cast.hero, x, y)
      cast.hero.direction = direction ?? cast.hero.direction
    }

    function change() {
      if (name === stage.name) return placeHero()
      if (!stage.data) Object.assign(cast.hero, createBody({ ...data.hero, ...looks, id: Hero, x, y }, data))
      leave()
      Object.assign(stage, { name, data })
      for (const event of data.events ?? []) cast.add(createBody(event, data))
      placeHero()
      loadHooks.run(name)
    }

    // Within one map there is nothing to wait for.
    if (name === stage.name) placeHero()
    changes.request(name === stage.name ? () => {} : change)
  }

  return { enter, leave }
}
