import type { Size } from '../geometry'

/** Makes an element fit to hold the twins, and reports its size from now on. Returns the function that undoes it. */
export function adoptHost(host: HTMLElement, resize: (size: Size) => void) {
  const { position } = host.style
  const measure = () => {
    // An element that is not yet in the page has no style to read, and is measured again once it is.
    if (getComputedStyle(host).position === 'static') host.style.position = 'relative'
    resize({ width: host.clientWidth, height: host.clientHeight })
  }
  const observer = new ResizeObserver(measure)
  observer.observe(host)
  measure()

  return () => {
    observer.disconnect()
    host.style.position = position
  }
}
