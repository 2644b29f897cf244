/** One of the eight keys that have a side. */
export type ModifierKey = `${'Shift' | 'Control' | 'Alt' | 'Meta'}${'Left' | 'Right'}`

/** `shift`, `ctrl`, `alt` and `meta` are true when either key of the pair is down. */
export interface Modifiers {
  readonly shift: boolean
  readonly ctrl: boolean
  readonly alt: boolean
  readonly meta: boolean
  /** AltGr is a modifier of its own, and never counts as Ctrl or Alt. */
  readonly altGraph: boolean
  readonly capsLock: boolean
  readonly numLock: boolean
  /** Those that are down. */
  readonly modifierKeys: readonly ModifierKey[]
}

/** How things stood when an event happened. Later input does not change it. */
export interface Moment extends Modifiers {
  /** The pointer, from the target's top left corner: in CSS pixels, or in game pixels if a `size` is given. */
  readonly x: number
  readonly y: number
  /** In milliseconds, on the clock of `performance.now()`. A hold and `onMove` have the time of the latest event. */
  readonly time: number
}

/** A finger and a pen send the same events as a mouse. */
export type PointerType = 'mouse' | 'touch' | 'pen'

/** 1 left, 2 middle, 3 right, 4 back, 5 forward. */
export type MouseButton = 1 | 2 | 3 | 4 | 5

interface KeyMoment extends Moment {
  /** The key's place, as in `KeyboardEvent.code`. */
  readonly code: string
  /** What it means on the user's layout, as in `KeyboardEvent.key`. A release has the key of its press. */
  readonly key: string
}

interface PointerMoment extends Moment {
  readonly pointerType: PointerType
}

/** How two fingers moved since the last such event. */
interface Pinch {
  /** The new distance between them over the old. */
  readonly scale: number
  /** The point midway between them, and how far it moved. */
  readonly centerX: number
  readonly centerY: number
  readonly dx: number
  readonly dy: number
}

interface EventData {
  keypress: KeyMoment & { readonly repeat: boolean }
  /** A `forced` release was made up because the real one will never come. It cannot be cancelled. */
  keyrelease: KeyMoment & { readonly forced: boolean }
  /** Sent only in text mode. It may hold several characters. */
  textinput: Moment & { readonly text: string }
  /** The whole of an input method's unfinished text. It is empty when composing has ended. */
  textediting: Moment & { readonly text: string }
  mousedown: PointerMoment & { readonly button: MouseButton }
  /**
   * Only a `'normal'` one is a real release, and can be cancelled. `'blur'` lets go of every button at once, at
   * (0, 0). `'drawend'` is fed by an application to end a stroke while the button stays down. Both have button 0.
   */
  mouseup: PointerMoment & { readonly button: MouseButton | 0; readonly reason: 'normal' | 'blur' | 'drawend' }
  mousemove: PointerMoment & { readonly dx: number; readonly dy: number }
  /** Whole `steps`: positive is up, and a sideways turn is 0. */
  mousewheel: PointerMoment & { readonly steps: number }
  /** Nothing is hovered any more: the mouse left, or the finger lifted. It cannot be cancelled. */
  mouseleave: PointerMoment
  pinch: Moment & Pinch
  /** Once for each drawn frame. It cannot be cancelled, nor can the two below. */
  tick: Moment
  /** A blocking window opens. It is not about the browser's focus. */
  blur: Moment
  /** The page is closing, or the input is being disposed. */
  close: Moment
}

/** What a listener gets, for each type of raw event. */
export type RawEvents = { [Type in keyof EventData]: { readonly type: Type } & EventData[Type] }

type Fed<Type extends string, Data = unknown> = { readonly type: Type } & Partial<Omit<Moment, 'modifierKeys'>> & Data
type FedPointer<Type extends string, Data = unknown> = Fed<Type, Data & { pointerType?: PointerType }>

/** What `feed` takes. The pointer and the modifiers, if left out, follow from the events before. */
export type FedEvent =
  | Fed<'keypress', { code: string; key?: string; repeat?: boolean }>
  | Fed<'keyrelease', { code: string; forced?: boolean }>
  | FedPointer<'mousedown', { button?: MouseButton }>
  | FedPointer<'mouseup', { button?: MouseButton | 0; reason?: RawEvents['mouseup']['reason'] }>
  | FedPointer<'mousemove', { x: number; y: number }>
  | FedPointer<'mousewheel', { steps: number }>
  | FedPointer<'mouseleave'>
  | Fed<'textinput', { text: string }>
  | Fed<'textediting', { text: string }>
  | Fed<'pinch', Pinch>
  | Fed<'gamepaddown', { button: string; player?: number }>
  | Fed<'gamepadup', { button: string; player?: number; forced?: boolean }>
  | Fed<'gamepadmove', { button: string; player?: number; value: number }>
  | Fed<'gamepads', { players: readonly number[] }>
  | Fed<'focuslost'>

/** An event that waits for its step. One that is `dropped` updates its device, and nobody hears it. */
export type Queued = FedEvent & { dropped?: boolean }

/** The fed events of one type. */
export type FedOf<Type extends FedEvent['type']> = Extract<FedEvent, { type: Type }>
