export { createMicroEvents } from './create-micro-events'
export { allOf, anyOf, becomes, gated, not, type Trigger } from './triggers'
export type { Action, BindOptions, MicroEvents, MicroEventsOptions, SavedBinding, SavedBindings } from './types'
