/** Reports the clicks that no pointer made: a screen reader's, or `element.click()`. */
export function onDefaultAction(host: HTMLElement, act: (event: MouseEvent) => void, signal: AbortSignal) {
  let pressed = false

  function onClick(event: MouseEvent) {
    if (!event.isTrusted || (event.detail === 0 && !pressed)) act(event)
    pressed = false
  }

  // Some screen readers act out a whole press, which reaches the widget through the input.
  host.addEventListener('pointerdown', ({ buttons }) => (pressed = buttons === 1), { signal, capture: true })
  host.addEventListener('click', onClick, { signal })
}
