import { expect, test } from 'vitest'
import { useSite } from './site'

const visit = useSite()

const snapshot = (page) =>
  page.evaluate(() => {
    demo.loop.step()
    return demo.renderer.canvas.toDataURL()
  })

/** In the page: how far a label's pixels are from the browser's own text, at their best alignment, from 0 to 255. */
function blurOfText() {
  const { ui, loop, renderer } = demo
  const text = 'Hamburg Illinois 1701'
  for (const child of ui.screen.children) child.destroy()
  ui.screen.add(ui.panel({ x: 0, y: 0, width: 300, height: 80, background: 0, border: 0, radius: 0 }))
  ui.screen.add(ui.label({ text, x: 13, y: 11, color: 0xffffff }))
  loop.step()
  const { resolution, canvas } = renderer
  const [width, height] = [200 * resolution, 40 * resolution]
  function pixelsOf(draw) {
    const context = new OffscreenCanvas(width, height).getContext('2d')
    draw(context)
    return context.getImageData(0, 0, width, height).data
  }
  const drawn = pixelsOf((context) => context.drawImage(canvas, 0, 0))
  const errors = Array.from({ length: height }, (_, baseline) => {
    const wanted = pixelsOf((context) => {
      context.setTransform(resolution, 0, 0, resolution, Math.round(13 * resolution), baseline)
      context.font = `${ui.theme.fontSize}px ${ui.theme.fontFamily}`
      context.fillStyle = 'white'
      context.fillText(text, 0, 0)
    })
    let worst = 0
    for (let at = 0; at < drawn.length; at += 4) worst = Math.max(worst, Math.abs(drawn[at] - wanted[at + 3]))
    return worst
  })
  return Math.min(...errors)
}

test.each([1, 1.1, 1.25, 1.5, 1.75, 2, 3])('text is as sharp as the browser’s own at ratio %d', async (ratio) => {
  const { page } = await visit({ deviceScaleFactor: ratio })
  expect(await page.evaluate(blurOfText)).toBeLessThan(8)
})

test('a change of pixel ratio gives the picture that starting at it gives', async () => {
  const { page } = await visit({ deviceScaleFactor: 2 })
  const sharp = await snapshot(page)
  await page.evaluate(() => {
    demo.renderer.resize(640, 320, 1)
    demo.ui.theme = { ...demo.ui.theme }
    demo.loop.step()
    demo.renderer.resize(640, 320, 2)
  })
  expect((await snapshot(page)) === sharp).toBe(true)
})

test('everything is drawn again after each loss of the WebGL context', async () => {
  const { page } = await visit()
  const before = await snapshot(page)
  for (let loss = 0; loss < 2; loss++) {
    await page.evaluate(async () => {
      const { canvas, gl } = demo.renderer
      const context = gl.getExtension('WEBGL_lose_context')
      const next = (type) =>
        new Promise((done) => canvas.addEventListener(type, () => setTimeout(done), { once: true }))
      context.loseContext()
      await next('webglcontextlost')
      for (const text of ['Changed while lost', 'Draw here']) {
        demo.widgets.hint.text = text
        demo.loop.step()
      }
      context.restoreContext()
      await next('webglcontextrestored')
    })
    expect((await snapshot(page)) === before).toBe(true)
  }
  await page.evaluate(() => demo.widgets.hint.destroy())
  expect((await snapshot(page)) === before).toBe(false)
})

test('widgets that come and go leave no Pixi object, texture or DOM node, and neither does dispose', async () => {
  const { page } = await visit()
  const { before, after, disposed } = await page.evaluate(() => {
    const { ui, view, loop, renderer, widgets } = demo
    const sizeOf = ({ children }) => children.reduce((size, child) => size + sizeOf(child), 1)
    const nodes = () => document.querySelectorAll('main *').length
    const count = () => [sizeOf(view.container), renderer.texture.managedTextures.filter(Boolean).length, nodes()]
    function churn(rounds) {
      for (let round = 0; round < rounds; round++) {
        const panel = ui.panel({ x: 20, y: 60 }, [ui.button({ text: `Round ${round % 10}`, swatch: round })])
        ui.screen.add(panel)
        widgets.hint.text = `Frame ${1000 + round}`
        loop.step()
        panel.destroy()
        loop.step()
      }
      return count()
    }
    const counts = { before: churn(10), after: churn(40) }
    view.dispose()
    ui.dispose()
    loop.step()
    return { ...counts, disposed: [view.container.destroyed, view.container.parent, nodes()] }
  })
  expect(after).toEqual(before)
  expect(disposed).toEqual([true, null, 1])
})
