import type { Element, ElementChanges, ElementDefinition } from './element'
import type { Passage } from './passage'
import type { ElementRef } from './properties'

/** The elements of one simulation. A change takes effect at once, for the particles that exist too. */
export interface Elements {
  /** Adds the element `GROUP_PT_NAME`, and returns its number. */
  allocate(group: string, name: string, definition?: ElementDefinition): number
  /** The whole definition, or one property or rule of it. */
  get(element: ElementRef): Element
  get<Name extends keyof Element>(element: ElementRef, name: Name): Element[Name]
  /**
   * Changes what is given, or nothing if any of it is refused. `undefined` removes a rule. A new `update` drops the
   * `rest` and `updatesOnly` of the old one.
   */
  set(element: ElementRef, changes: ElementChanges): void
  set<Name extends keyof ElementChanges>(element: ElementRef, name: Name, value: ElementChanges[Name]): void
  /** Replaces the whole definition. */
  define(element: ElementRef, definition: ElementDefinition): void
  /** Whether it is there and enabled. 'NONE' is not. */
  exists(element: ElementRef): boolean
  /** The number of an element. An unknown name is an error. */
  typeOf(element: ElementRef): number
  /** The lowest number whose `name` is this, in any letter case. */
  findByName(name: string): number | undefined
  /** What a mover gets when it asks for an occupant's pixel. 'NONE' is the empty one. */
  passage(mover: ElementRef, occupant: ElementRef): Passage
  /** Removes an allocated element, and the transitions and reactions that name it. Its particles die in the next step. */
  free(element: ElementRef): void
  /** Puts a built-in element back as it was, or frees an allocated one. With no element, does so for all. */
  restore(element?: ElementRef): void
  /** Those that exist, by number. */
  all(): Element[]
}
