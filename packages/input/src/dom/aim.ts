/** The element that an event is really for, even inside a shadow tree. */
export const aimOf = (event: Event) => event.composedPath()[0] as HTMLElement

export function isForField(event: Event) {
  const aim = aimOf(event)
  return aim.isContentEditable || Boolean(aim.closest?.('input, textarea, select'))
}

/** Enter and Space belong to a focused button, and Enter to a focused link. */
export const activatesElement = (event: KeyboardEvent) =>
  (event.key === 'Enter' || event.key === ' ') &&
  Boolean(aimOf(event).matches?.(event.key === ' ' ? 'button, summary' : 'button, summary, a[href]'))

/** Whether an event is aimed into the target, around it or nowhere, and not at a form field. */
export function isForTarget(target: HTMLElement, event: Event) {
  if (isForField(event)) return false
  const aim = aimOf(event)
  const isNowhere = aim === target.ownerDocument.body || !aim.nodeType
  return isNowhere || event.composedPath().includes(target) || aim.contains(target)
}
