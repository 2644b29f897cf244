import { type Body, isSolid } from '../characters/body'
import type { Cast } from '../characters/cast'
import { listOf, shape, whole } from '../check'
import { dxOf, dyOf } from '../movement/directions'

/** The ids of the events that the hero has met since the last pass, and those that it was pushing then. */
export type SavedContacts = Record<'arrivals' | 'bumps' | 'interactions' | 'pushing', number[]>

const IDS = listOf(whole(1))
export const CONTACTS = shape({ arrivals: IDS, bumps: IDS, interactions: IDS, pushing: IDS })

const none = (): SavedContacts => ({ arrivals: [], bumps: [], interactions: [], pushing: [] })

export type Contacts = ReturnType<typeof createContacts>

/** Gathers the hero's meetings with events, for the next pass. */
export function createContacts(cast: Cast) {
  const { hero, eventsAt } = cast
  const touched = new Set<number>()
  const interacted = new Set<number>()
  let noted = none()

  function note(kind: keyof SavedContacts, events: readonly Pick<Body, 'id'>[]) {
    for (const { id } of events) if (!noted[kind].includes(id)) noted[kind].push(id)
  }

  const isHeroAt = (x: number, y: number) => hero.x === x && hero.y === y

  return {
    touched,
    interacted,

    bump(mover: Body, x: number, y: number) {
      if (mover === hero) note('bumps', eventsAt(x, y).filter(isSolid))
      else if (isHeroAt(x, y)) note('bumps', [mover])
    },

    arrive(mover: Body) {
      if (mover === hero) note('arrivals', eventsAt(hero.x, hero.y))
      else if (isHeroAt(mover.x, mover.y)) note('arrivals', [mover])
    },

    interact() {
      const faced = eventsAt(hero.x + dxOf(hero.direction), hero.y + dyOf(hero.direction))
      note('interactions', [...eventsAt(hero.x, hero.y), ...faced.filter(({ priority }) => priority === 1)])
    },

    interactWith: (id: number) => note('interactions', [{ id }]),

    /** Before a pass. To go on pushing is not a new touch. */
    publish() {
      const { arrivals, bumps, interactions, pushing } = noted
      noted = { ...none(), pushing: bumps }
      touched.clear()
      interacted.clear()
      for (const id of [...arrivals, ...bumps.filter((id) => !pushing.includes(id))]) touched.add(id)
      for (const id of interactions) interacted.add(id)
    },

    clear() {
      noted = none()
    },
    save: () => noted,
    load({ arrivals, bumps, interactions, pushing }: SavedContacts) {
      noted = structuredClone({ arrivals, bumps, interactions, pushing })
    },
  }
}
