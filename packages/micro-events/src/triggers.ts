import type { Predicate } from '@siltkit/selectors'

/** A test of an id, the name of a stored action whose trigger it borrows, or a combination of triggers. */
export type Trigger =
  | Predicate
  | string
  | { readonly kind: 'allOf' | 'anyOf'; readonly of: readonly Trigger[] }
  | { readonly kind: 'not' | 'becomes'; readonly of: Trigger }
  | { readonly kind: 'gated'; readonly of: Trigger; readonly isOpen: () => unknown }

/** True while all of these are. */
export const allOf = (...of: Trigger[]): Trigger => ({ kind: 'allOf', of })

/** True while any of these is. */
export const anyOf = (...of: Trigger[]): Trigger => ({ kind: 'anyOf', of })

/** True while this is not. */
export const not = (of: Trigger): Trigger => ({ kind: 'not', of })

/** True in the one step in which this turns true. Before a binding is made, it counts as false. */
export const becomes = (of: Trigger): Trigger => ({ kind: 'becomes', of })

/** False for every id in a step in which `isOpen` is false. Its bindings then cost nothing. */
export const gated = (isOpen: () => unknown, of: Trigger): Trigger => ({ kind: 'gated', of, isOpen })
