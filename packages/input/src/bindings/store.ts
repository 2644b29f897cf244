import { generationsOf } from '@siltkit/core'
import { addComponent, addEntity, observe, onRemove, query, removeEntity, type World } from 'bitecs'
import type { Chord } from '../buttons/chord'
import { createLookup } from './lookup'
import type { ButtonPhase, Handler } from './types'

const PHASES = { down: 0, hold: 1, up: 2, move: 3 } as const

export type BindingPhase = ButtonPhase | 'move'

/** When a binding runs. */
export interface Trigger {
  readonly phase: BindingPhase
  readonly chords: readonly Chord[]
  /** The control that it came from, if any. */
  readonly control?: string
}

/** The parts of a binding that do not fit in typed arrays. */
export interface Bound extends Trigger {
  readonly id: number
  readonly owner: number
  readonly handler: Handler<never>
  /** Counts up as bindings are made. */
  readonly serial: number
  /** The serial of its owner's first binding. */
  readonly ownerSerial: number
}

export type BindingStore = ReturnType<typeof createBindingStore>

function grown<Store extends Uint8Array | Uint32Array | Float64Array>(from: Store, to: Store) {
  to.set(from)
  return to
}

/** Keeps bindings as entities, each for no longer than its owner lives. */
export function createBindingStore(world: World) {
  const generations = generationsOf(world)
  const Binding = { owner: new Uint32Array(64), generation: new Float64Array(64), phase: new Uint8Array(64) }
  const terms = [Binding]
  const details = new Map<number, Bound>()
  const owners = new Map<number, { generation: number; serial: number }>()
  const lookup = createLookup()
  const unobserve = observe(world, onRemove(Binding), forget)
  let made = 0

  // A query's first use scans the whole world, which must not happen in a frame.
  query(world, terms)

  function forget(id: number) {
    const bound = details.get(id)
    if (bound) lookup.remove(bound)
    details.delete(id)
  }

  function makeRoomFor(id: number) {
    Binding.owner = grown(Binding.owner, new Uint32Array(2 * id))
    Binding.generation = grown(Binding.generation, new Float64Array(2 * id))
    Binding.phase = grown(Binding.phase, new Uint8Array(2 * id))
  }

  function ownerSerialOf(owner: number, generation: number) {
    const known = owners.get(owner)
    if (known?.generation === generation) return known.serial
    owners.set(owner, { generation, serial: made })
    return made
  }

  const hasOwner = (id: number) => generations.isCurrent(Binding.owner[id], Binding.generation[id])
  const isLive = (bound: Bound) => details.get(bound.id) === bound && hasOwner(bound.id)

  return {
    Binding,
    /** The serial of the newest binding. */
    get made() {
      return made
    },
    add(owner: number, { phase, chords, control }: Trigger, handler: Handler<never>) {
      const generation = Number.isInteger(owner) ? generations.of(owner) : 0
      if (generation === 0) throw new Error(`The owner of a binding must be a live entity, and ${owner} is not.`)
      if (typeof handler !== 'function') throw new TypeError('The handler of a binding must be a function.')

      const id = addEntity(world)
      if (id >= Binding.owner.length) makeRoomFor(id)
      Binding.owner[id] = owner
      Binding.generation[id] = generation
      Binding.phase[id] = PHASES[phase]
      const serial = ++made
      const bound = {
        phase,
        chords,
        control,
        id,
        owner,
        handler,
        serial,
        ownerSerial: ownerSerialOf(owner, generation),
      }
      details.set(id, bound)
      lookup.add(bound)
      addComponent(world, id, Binding)
      return () => {
        if (details.get(id) === bound) removeEntity(world, id)
      }
    },
    isLive,
    /** A copy of the live bindings on any of a button's names. */
    onButton: (names: readonly string[]) => lookup.onButton(names).filter(isLive),
    onMove: lookup.onMove,
    removeOrphans() {
      const ids = query(world, terms)
      const orphans: number[] = []
      for (let at = 0; at < ids.length; at++) if (!hasOwner(ids[at])) orphans.push(ids[at])
      for (const id of orphans) removeEntity(world, id)
    },
    dispose() {
      for (const id of [...details.keys()]) removeEntity(world, id)
      unobserve()
    },
  }
}
