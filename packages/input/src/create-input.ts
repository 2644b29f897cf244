import { logError } from '@siltkit/core'
import type { World } from 'bitecs'
import { createControls } from './bindings/controls'
import { createRunner } from './bindings/runner'
import { createBindingStore, type Trigger } from './bindings/store'
import type { ButtonPhase, Buttons, Handler } from './bindings/types'
import { createChordParser } from './buttons/chord'
import { takesDefault } from './buttons/match'
import { MODIFIERS, type ModifierFlags } from './buttons/modifiers'
import { connect, isMac } from './dom/connect'
import { checkEvent } from './events/check-event'
import { createQueue } from './events/queue'
import { createRawListeners } from './events/raw-listeners'
import { createDispatcher } from './state/dispatcher'
import { createPresses } from './state/presses'
import { createState } from './state/state'
import type { Input, InputOptions } from './types'

/** Input for one world. Events wait in a queue until `systems.input` gives them to listeners, then to bindings. */
export function createInput<ControlName extends string = never>(
  world: World,
  options: InputOptions<ControlName> = {},
): Input<ControlName> {
  const { target, controls = {}, onError = logError } = options
  const onMac = target !== undefined && isMac(target)
  const mac = options.mac ?? onMac
  const parse = createChordParser(mac)
  const controlNamed = createControls(controls, parse)

  const queue = createQueue()
  const state = createState()
  const listeners = createRawListeners(onError)
  const store = createBindingStore(world)
  const runner = createRunner(store, onError)
  const presses = createPresses(state, runner, parse)
  const dispatch = createDispatcher({ state, presses, send: listeners.send })
  const disconnect = target && connect(target, { queue, mac, isBound })
  let stepping = false
  let disposed = false

  function isBound(names: readonly string[], flags: ModifierFlags) {
    // The queue may hold changes that the presses have yet to see, so the event's own flags come first.
    const held = presses.namesDown()
    for (const { name, flag } of MODIFIERS) flags[flag] ? held.add(name) : held.delete(name)
    return store.onButton(names).some(({ chords }) => chords.some((chord) => takesDefault(chord, { names, held })))
  }

  function step() {
    // A handler may step the loop, as a single-step key does. That inner frame gets no input of its own.
    if (stepping || disposed) return
    stepping = true
    try {
      state.wheel = 0
      presses.beginStep()
      for (const event of queue.takeAll()) {
        if (disposed) return
        runner.admitNew()
        dispatch(event)
      }
      presses.endStep()
      store.removeOrphans()
    } finally {
      stepping = false
      // The event during which it was disposed has gone on to change the state.
      if (disposed) letGo()
    }
  }

  function letGo() {
    presses.clear()
    Object.assign(state, createState())
  }

  function bind(owner: number, trigger: Trigger, handler: Handler<never>) {
    if (disposed) throw new Error('This input has been disposed, and takes no more bindings.')
    return store.add(owner, trigger, handler)
  }

  const bindButtons = (phase: ButtonPhase) => (owner: number, buttons: Buttons, handler: Handler) =>
    bind(owner, { phase, chords: parse(buttons) }, handler)

  return {
    components: { Binding: store.Binding },
    systems: { input: step },
    onDown: bindButtons('down'),
    onHold: bindButtons('hold'),
    onUp: bindButtons('up'),
    onControl: (owner, name, handler) => bind(owner, controlNamed(name), handler),
    onMove: (owner, handler) => bind(owner, { phase: 'move', chords: [] }, handler),
    listen: listeners.listen,
    feed(event) {
      checkEvent(event)
      if (!disposed) queue.push(event)
    },
    ...presses.polling,
    get pointer() {
      return state.pointer
    },
    get modifiers() {
      return state.modifiers
    },
    get wheel() {
      return state.wheel
    },
    dispose() {
      if (disposed) return
      disposed = true
      disconnect?.()
      listeners.clear()
      store.dispose()
      letGo()
    },
  }
}
