import { Container, WebGLRenderer } from 'pixi.js'

/** Without a GPU, a shader that picks one of 16 textures triples the cost of a frame. A GPU hardly notices the swap. */
function batchSingleTextures({ limits, runners }: WebGLRenderer) {
  const contextChange = () => {
    limits.maxBatchableTextures = 1
  }
  contextChange()
  runners.contextChange.add({ contextChange })
}

/** A canvas that fills its host, at the display's own resolution. */
export async function createStage(host: HTMLElement, background: number) {
  const renderer = new WebGLRenderer()
  await renderer.init({ background, autoDensity: true })
  batchSingleTextures(renderer)
  // Input and accessibility come from the kit, so Pixi's own listeners would only compete.
  renderer.events?.setTargetElement(null as never)
  renderer.canvas.style.cursor = ''
  renderer.canvas.ariaHidden = 'true'
  host.replaceChildren(renderer.canvas)
  const root = new Container()
  let fitted = ''

  /** Runs before the others draw. A new size empties the canvas, so it must be followed by a render. */
  function fit() {
    const size = [Math.max(1, host.clientWidth), Math.max(1, host.clientHeight), devicePixelRatio] as const
    if (size.join() !== fitted) renderer.resize(...size)
    fitted = size.join()
  }

  function render() {
    if (!renderer.context.isLost) renderer.render(root)
  }

  return { renderer, root, fit, render }
}
