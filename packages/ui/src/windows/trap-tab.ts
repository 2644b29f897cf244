/** The browser leads Tab, and would leave a window by its last stop. Returns the function that ends the trap. */
export function trapTab(host: HTMLElement) {
  function wrap(event: KeyboardEvent) {
    if (event.key !== 'Tab' || event.ctrlKey || event.altKey || event.metaKey) return
    const dialog = host.querySelector('[aria-modal="true"]')
    if (!dialog) return
    const from = event.target as Element
    const stops = [...dialog.querySelectorAll<HTMLElement>('[tabindex="0"]')]
    const ahead = event.shiftKey ? from.DOCUMENT_POSITION_PRECEDING : from.DOCUMENT_POSITION_FOLLOWING
    if (dialog.contains(from) && stops.some((stop) => from.compareDocumentPosition(stop) & ahead)) return
    event.preventDefault()
    stops.at(event.shiftKey ? -1 : 0)?.focus({ preventScroll: true })
  }

  host.addEventListener('keydown', wrap, true)
  return () => host.removeEventListener('keydown', wrap, true)
}
