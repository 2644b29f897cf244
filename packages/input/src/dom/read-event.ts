/** The time and the modifiers of a DOM event. */
export function readFlags(event: KeyboardEvent | MouseEvent, mac: boolean) {
  // Windows reports AltGr as Ctrl+Alt too. Some browsers on a Mac report Option as AltGr too.
  const altGraph = !mac && event.getModifierState('AltGraph')
  return {
    time: event.timeStamp,
    shift: event.shiftKey,
    ctrl: event.ctrlKey && !altGraph,
    alt: event.altKey && !altGraph,
    meta: event.metaKey,
    altGraph,
    capsLock: event.getModifierState('CapsLock'),
    numLock: event.getModifierState('NumLock'),
  }
}
