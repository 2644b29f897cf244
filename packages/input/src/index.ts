export type { BindingEvent, ButtonEvent, Buttons, Control, Handler } from './bindings/types'
export { createInput } from './create-input'
export type { FedEvent, Modifiers, RawEvents } from './events/events'
export type { Input, InputOptions, ListenOptions, Pointer } from './types'
