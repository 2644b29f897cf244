export { createSelector } from './create-selector'
export type { IdStore, Ids, Part, Predicate, Selection, Selector, SelectorOptions } from './types'
