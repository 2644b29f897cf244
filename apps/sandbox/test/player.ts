import { expect } from 'vitest'

export const SAND = [255, 208, 144]
export const WATER = [32, 48, 208]
export const WOOD = [192, 160, 64]
export const BRICK = [128, 128, 128]

const FIELD_SHAPE = 604 / 376

/** Runs in the page: how many pixels of a picture have a colour, and in how many of its columns. */
async function countIn([png, color]) {
  const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob())
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const { data } = context.getImageData(0, 0, image.width, image.height)
  const isFlame = (at) => data[at] > 220 && data[at] > data[at + 2] + 80
  const isColor = (at) => color.every((value, channel) => Math.abs(data[at + channel] - value) <= 6)
  const matches = color === 'flame' ? isFlame : isColor
  const columns = new Set()
  let pixels = 0
  for (let at = 0; at < data.length; at += 4) {
    if (!matches(at)) continue
    pixels++
    columns.add((at / 4) % image.width)
  }
  return { pixels, isUnbroken: columns.size === image.width }
}

/** Runs in the page. */
function dropFile([name, bytes]) {
  const dataTransfer = new DataTransfer()
  dataTransfer.items.add(new File([Uint8Array.from(bytes)], name))
  document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
}

/** Plays as a person does: with the real pointer and keys, and by what the screen shows. Places are from 0 to 1. */
export async function playerOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true })
  const textOf = (name) => page.getByRole('group', { name, exact: true }).textContent()
  const room = await page.getByRole('img', { name: 'Field' }).boundingBox()
  const width = Math.min(room.width, room.height * FIELD_SHAPE)
  const height = Math.min(room.height, room.width / FIELD_SHAPE)
  const screenAt = ([x, y]) => [
    room.x + room.width / 2 + (x - 0.5) * width,
    room.y + room.height / 2 + (y - 0.5) * height,
  ]
  const pointAt = (place) => page.mouse.move(...screenAt(place))

  // Playwright's own click waits for two frames in which nothing moves, which is slow without a GPU.
  const click = (name) => button(name).click({ force: true })

  const particles = async () => Number.parseInt((await textOf('Readout')).replaceAll(',', ''), 10)

  async function see(color, [left, top, right, bottom]) {
    const [[x, y], [farX, farY]] = [screenAt([left, top]), screenAt([right, bottom])].map((xy) => xy.map(Math.round))
    const png = await page.screenshot({ clip: { x, y, width: farX - x, height: farY - y } })
    return page.evaluate(countIn, [png.toString('base64'), color])
  }

  return {
    button,
    click,
    textOf,
    pointAt,
    see,
    count: async (color, area = [0, 0, 1, 1]) => (await see(color, area)).pixels,
    readout: () => textOf('Readout'),
    particles,
    hasParticles: (count) => expect.poll(particles).toBe(count),
    pointAway: () => page.mouse.move(2, 2),

    /** Finds an element by the search, as one must for those far down the list. */
    async choose(name) {
      await page.getByRole('textbox', { name: 'Search' }).fill(name)
      await page.keyboard.press('Enter')
      await expect.poll(() => textOf('In the brush')).toMatch(new RegExp(`^${name}`))
    },

    /** One jump of the pointer for each place, as in a very fast stroke. */
    async drag([first, ...rest], options = {}) {
      await pointAt(first)
      await page.mouse.down(options)
      for (const place of rest) await pointAt(place)
      await page.mouse.up(options)
      await page.mouse.move(2, 2)
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
    },

    drop: (name, content) => page.evaluate(dropFile, [name, [...Buffer.from(content)]]),
  }
}
