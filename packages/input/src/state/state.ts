import type { Press } from '../bindings/rank'
import type { ButtonPhase } from '../bindings/types'
import type { Modifiers, Moment } from '../events/events'
import type { Pointer, Rect } from '../types'

/** A button, a trigger or a direction of one player's pad. */
export interface PadInput {
  readonly button: string
  readonly player: number
  readonly value: number
  readonly isDown: boolean
}

/** How things stand, as of the event being dispatched. What users can reach is replaced and never changed. */
export interface State {
  pointer: Pointer
  modifiers: Modifiers
  gamepads: readonly number[]
  time: number
  wheel: number
  /** Counts the runs of the input system. Gestures are timed by it, so that they replay exactly. */
  step: number
  /** Counts events, and the other things that happen one at a time. What is made in one turn waits for the next. */
  turn: number
  /** How many blocking windows are open. */
  blocks: number
  /** The event under way only updates its device. */
  muted: boolean
  textMode: boolean
  textBox: Rect
  readonly grabs: Set<{ readonly field?: HTMLElement }>
  readonly padInputs: Map<string, PadInput>
  /** The presses that no listener cancelled, and that have yet to end. */
  down: Press[]
  /** The latest presses, oldest first. */
  history: Press[]
  /** What bindings were offered in this step. An echo is a button that is down on another pad too. */
  changes: { readonly phase: ButtonPhase; readonly press: Press; readonly isEcho: boolean }[]
}

export const NO_FLAGS = {
  shift: false,
  ctrl: false,
  alt: false,
  meta: false,
  altGraph: false,
  capsLock: false,
  numLock: false,
}

export const createState = (): State => ({
  pointer: { x: 0, y: 0, type: 'mouse', present: false },
  modifiers: { ...NO_FLAGS, modifierKeys: [] },
  gamepads: [],
  time: 0,
  wheel: 0,
  step: 0,
  turn: 0,
  blocks: 0,
  muted: false,
  textMode: false,
  textBox: { x: 0, y: 0, width: 1, height: 1 },
  grabs: new Set(),
  padInputs: new Map(),
  down: [],
  history: [],
  changes: [],
})

export const momentOf = ({ pointer: { x, y }, modifiers, time }: State): Moment => ({ x, y, time, ...modifiers })

/** Whether input reaches the bindings now. */
export const isHeard = (state: State) => !state.muted && !state.blocks
