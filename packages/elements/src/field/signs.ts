import { anObject, aWholeNumberIn, check, expectKeys, expectValue, oneOf } from '../checks'
import type { Shape } from './shape'

export const SIGN_POINTERS = ['left', 'middle', 'right', 'none'] as const
export const MOST_SIGNS = 16
const LONGEST_TEXT = 45

/** A label on the field. It does nothing to particles. */
export interface Sign {
  /** The pixel that it is anchored to. */
  readonly x: number
  readonly y: number
  readonly text: string
  /** Which part of the label points at the anchor. */
  readonly pointer: (typeof SIGN_POINTERS)[number]
}

/** The signs of a field, oldest first. A sign is named by its place in that order, from 0. */
export interface Signs {
  /** How many there can be, and how many characters each can have. */
  readonly limits: { readonly count: number; readonly text: number }
  /** A frozen list, which is the same object until a sign changes. */
  all(): readonly Sign[]
  /** The new sign's place, or `undefined` if there is no room for another. It points from its middle unless told. */
  add(sign: Omit<Sign, 'pointer'> & Partial<Sign>): number | undefined
  set(place: number, changes: Partial<Sign>): void
  /** The later signs move up by one place. */
  remove(place: number): void
}

const aLabel = check(
  `a string of up to ${LONGEST_TEXT} characters`,
  (value) => typeof value === 'string' && [...value].length <= LONGEST_TEXT,
)

/** A frozen copy of a sign that fits the field. */
export function checkedSign({ width, height }: Shape, given: Partial<Sign>): Sign {
  const sign = { x: undefined, y: undefined, text: undefined, pointer: 'middle', ...given }
  const [x, y] = [aWholeNumberIn(0, width - 1), aWholeNumberIn(0, height - 1)]
  expectKeys("A sign's ", sign, { x, y, text: aLabel, pointer: oneOf(SIGN_POINTERS) })
  return Object.freeze(sign as Sign)
}

export function createSigns(state: { readonly shape: Shape; signs: readonly Sign[] }): Signs {
  function signAt(place: number) {
    if (!state.signs[place]) throw new RangeError(`There is no sign at place ${place}.`)
    return state.signs[place]
  }

  function changed(sign: Partial<Sign>, changes: Partial<Sign>) {
    expectValue('A sign', changes, anObject)
    const given = Object.entries(changes).filter(([, value]) => value !== undefined)
    return checkedSign(state.shape, { ...sign, ...Object.fromEntries(given) })
  }

  function splice(place: number, removed: number, ...added: Sign[]) {
    state.signs = Object.freeze([...state.signs.slice(0, place), ...added, ...state.signs.slice(place + removed)])
  }

  return {
    limits: { count: MOST_SIGNS, text: LONGEST_TEXT },
    all: () => state.signs,
    add(given) {
      const sign = changed({}, given)
      if (state.signs.length >= MOST_SIGNS) return undefined
      splice(state.signs.length, 0, sign)
      return state.signs.length - 1
    },
    set: (place, changes) => splice(place, 1, changed(signAt(place), changes)),
    remove(place) {
      signAt(place)
      splice(place, 1)
    },
  }
}
