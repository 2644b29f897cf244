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

/** `laidOut` is rounded, so only a difference of a pixel or more shows a transform. */
const scaleOf = (shown: number, laidOut: number) => (shown > 0 && Math.abs(shown - laidOut) >= 1 ? laidOut / shown : 1)

/** In the target's own pixels, from inside its border, where its positioned children start. */
export function readPosition({ clientX, clientY }: MouseEvent, target: HTMLElement) {
  const { left, top, width, height } = target.getBoundingClientRect()
  return {
    x: (clientX - left) * scaleOf(width, target.offsetWidth) - target.clientLeft,
    y: (clientY - top) * scaleOf(height, target.offsetHeight) - target.clientTop,
  }
}
