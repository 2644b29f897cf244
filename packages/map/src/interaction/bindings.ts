import { gated, type MicroEvents } from '@siltkit/micro-events'
import type { Selection } from '@siltkit/selectors'
import type { Lookup } from '../characters/lookup'
import type { Stage } from '../maps/stage'
import type { GameMap } from '../types'
import type { Contacts } from './contacts'
import type { Mouse } from './mouse'
import type { Pointer } from './pointer'

const POINTER_TRIGGERS = ['hover', 'trigger', 'press', 'repeat', 'release', 'click'] as const

/** Each is gated, so that its bindings cost nothing in a step without its input. */
export function storeBuiltIns(micro: MicroEvents, mouse: Mouse, pointer: Pointer, contacts: Contacts) {
  const store = (name: string, isOpen: () => boolean, test: (id: number) => boolean) =>
    micro.storeAction(name, gated(isOpen, test))

  for (const name of POINTER_TRIGGERS) store(name, () => mouse.spots()[name].length > 0, pointer.triggerOf(name))
  for (const [name, ids] of Object.entries({ touch: contacts.touched, interact: contacts.interacted }))
    store(
      name,
      () => ids.size > 0,
      (id) => ids.has(id),
    )
}

export type Bindings = ReturnType<typeof createBindings>

/** The map's side of its micro-events. */
export function createBindings(stage: Stage, micro: MicroEvents, { idOf, idsOf }: Lookup) {
  /** The live selections that were bound on this map, which must not go on to bind the next one's events. */
  const local: [Selection, string][] = []

  const commands = {
    storeAction: micro.storeAction,
    bind(targets, name, options) {
      micro.bind(idsOf(targets), name, options)
      if (stage.data && (targets as Selection | undefined)?.isLive) local.push([targets as Selection, name])
    },
    unbind: (targets, name) => micro.unbind(idsOf(targets), name),
    timesLeft: (who, name) => micro.timesLeft(idOf(who), name),
  } satisfies Partial<GameMap>

  function endLocal() {
    for (const [selection, name] of local.splice(0)) micro.unbind(selection, name)
  }

  return { commands, endLocal }
}
