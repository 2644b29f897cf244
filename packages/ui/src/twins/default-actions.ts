/** Reports the clicks that no pointer made: a screen reader's, or `element.click()`. */
export function onDefaultAction(host: HTMLElement, act: (target: EventTarget | null) => void, signal: AbortSignal) {
  let pressed = false

  function onClick({ isTrusted, detail, target }: MouseEvent) {
    if (!isTrusted || (detail === 0 && !pressed)) act(target)
    pressed = false
  }

  // Some screen readers act out a whole press, which reaches the widget through the input.
  host.addEventListener('pointerdown', ({ buttons }) => (pressed = buttons === 1), { signal, capture: true })
  host.addEventListener('click', onClick, { signal })
}
