/** Lets the target hold the focus and keep its touches. Returns the function that puts it back as it was. */
export function prepareTarget(target: HTMLElement) {
  const { touchAction, outlineStyle, cursor } = target.style
  const wasFocusable = target.hasAttribute('tabindex')
  target.style.touchAction = 'none'
  if (!wasFocusable) {
    // Only a click can focus it, so it needs no ring.
    target.tabIndex = -1
    target.style.outlineStyle = 'none'
  }

  return () => {
    Object.assign(target.style, { touchAction, outlineStyle, cursor })
    if (!wasFocusable) target.removeAttribute('tabindex')
  }
}
