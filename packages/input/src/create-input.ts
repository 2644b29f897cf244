import { deferredOf, logError, type Owner } from '@siltkit/core'
import type { World } from 'bitecs'
import { createAnalog } from './bindings/analog'
import { createControls } from './bindings/controls'
import type { Trigger } from './bindings/rank'
import { createRunner } from './bindings/runner'
import { createBindingStore } from './bindings/store'
import type { BindingOptions, Buttons, Gesture, Handler } from './bindings/types'
import { createChordParser } from './buttons/chord'
import { checkFields, FINITE, whole } from './check'
import { connect, isMac } from './dom/connect'
import { checkEvent } from './events/check-event'
import type { FedEvent, Queued } from './events/events'
import { createRawListeners } from './events/raw-listeners'
import { type Hooks, INTERNALS, type Internals } from './internals'
import { createBlocking } from './state/blocking'
import { createDispatcher } from './state/dispatcher'
import { createPolling } from './state/polling'
import { createPresses } from './state/presses'
import { createState } from './state/state'
import { createTurns } from './state/turns'
import type { Input, InputOptions } from './types'

const PIXELS = whole(1, 1e6)

/** Input for one world. Events wait in a queue until `systems.input` gives them to listeners, then to bindings. */
export function createInput<ControlName extends string = never, ContextName extends string = never>(
  world: World,
  options: InputOptions<ControlName, ContextName> = {},
): Input<ControlName, ContextName> {
  const { target, size, onError = logError } = options
  if (size) checkFields('the size', size, {}, { width: PIXELS, height: PIXELS })
  const onMac = target !== undefined && isMac(target)
  const mac = options.mac ?? onMac
  const parse = createChordParser(mac)
  const controls = createControls(options, parse)
  const { contextNamed, controlNamed, triggerOf, adjust } = controls

  const queue: Queued[] = []
  const hooks: Hooks = {}
  const state = createState()
  const inTurn = createTurns(state)
  const deferred = deferredOf(world)
  const { listen, send, clear } = createRawListeners(state, onError)
  const store = createBindingStore(world)
  const runner = createRunner(state, store, controls, onError)
  const presses = createPresses(state, runner, parse)
  const { dispatch, mouse } = createDispatcher(state, send, presses, hooks)
  const isBound: typeof runner.isBound = (names, flags) => Boolean(hooks.claims) || runner.isBound(names, flags)
  const page = target && connect(target, { state, queue, push, mac, size, isBound, close })
  /** What is left of this step's events, last first. What is fed meanwhile waits for the next step. */
  let pending: Queued[] = []
  let stepping = false
  let closed = false
  let disposed = false

  function push(event: FedEvent) {
    if (!disposed) queue.push({ ...event, time: event.time ?? performance.now() })
  }

  function dropQueued() {
    for (const event of [...pending, ...queue]) event.dropped = true
  }

  /** What the action put off, such as a change of scene, happens before the next one. */
  function takeTurn(action: () => void) {
    inTurn(action)
    deferred.flush()
  }

  function step() {
    // A handler may step the loop, as a single-step key does. That inner frame gets no input of its own.
    if (stepping || disposed) return
    stepping = true
    try {
      state.step++
      state.wheel = 0
      state.changes = []
      page?.pollGamepads()
      const events = queue.splice(0)
      pending = [...(hooks.tape?.pass(events) ?? events)].reverse()
      while (pending.length > 0 && !disposed) {
        const event = pending.pop() as Queued
        takeTurn(() => dispatch(event))
      }
      takeTurn(presses.move)
      takeTurn(presses.hold)
      state.textMode = state.grabs.size > 0
      page?.followTextMode()
      store.removeOrphans()
    } finally {
      stepping = false
    }
  }

  function close() {
    if (closed) return
    closed = true
    send('close', {}, false)
  }

  function bind(owner: Owner, trigger: Trigger, handler: Handler<never> | string, given?: BindingOptions) {
    if (disposed) throw new Error('This input has been disposed, and takes no more bindings.')
    return store.add(owner, adjust(trigger, given), handler, state.turn, given?.once)
  }

  const on =
    (gesture: Gesture) => (owner: Owner, buttons: Buttons, handler: Handler | string, given?: BindingOptions) =>
      bind(owner, triggerOf(gesture, buttons), handler, given)

  function setCursor(cursor: string) {
    if (target && !disposed) target.style.cursor = cursor
  }

  const input: Input<ControlName, ContextName> = {
    components: { Binding: store.Binding },
    systems: { input: step, draw: () => void send('tick', {}, false) },
    onDown: on('down'),
    onHold: on('hold'),
    onUp: on('up'),
    onHeld: on('hold'),
    buttonDown: on('down'),
    buttonHold: on('hold'),
    buttonHeld: on('hold'),
    buttonUp: on('up'),
    onTap: on('tap'),
    onLongPress: on('longPress'),
    onDoubleTap: on('doubleTap'),
    onSequence: on('sequence'),
    onControl: (owner, name, handler, given) => bind(owner, controlNamed(name), handler, given),
    onMove: (owner, handler, given) => bind(owner, triggerOf('move', []), handler, given),
    enable(name) {
      const context = contextNamed(name)
      inTurn(() => {
        context.since = Math.min(context.since, state.turn)
      })
    },
    disable(name) {
      const context = contextNamed(name)
      inTurn(() => {
        presses.abandon(context)
        context.since = Infinity
      })
    },
    isEnabled: (name) => contextNamed(name).since < Infinity,
    listen,
    feed(event) {
      checkEvent(event)
      push(event)
    },
    block: createBlocking({ state, send, presses, mouse, inTurn, dropQueued }),
    grabText(field) {
      const grab = { field }
      state.grabs.add(grab)
      return () => void state.grabs.delete(grab)
    },
    placeText(box) {
      checkFields('a box', box, {}, { x: FINITE, y: FINITE, width: FINITE, height: FINITE })
      const { x, y, width, height } = box
      state.textBox = { x, y, width, height }
    },
    showCursor: () => setCursor(''),
    hideCursor: () => setCursor('none'),
    ...createPolling(state, parse),
    ...createAnalog(state, controls, runner),
    get pointer() {
      return state.pointer
    },
    get modifiers() {
      return state.modifiers
    },
    get wheel() {
      return state.wheel
    },
    get gamepads() {
      return state.gamepads
    },
    dispose() {
      if (disposed) return
      disposed = true
      close()
      page?.disconnect()
      clear()
      store.dispose()
      inTurn(() => Object.assign(state, createState()))
    },
  }
  const internals: Internals = {
    ...controls,
    state,
    hooks,
    mac,
    parse,
    inTurn,
    onError,
    dispatch,
    pending: () => pending,
  }
  return Object.assign(input, { [INTERNALS]: internals })
}
