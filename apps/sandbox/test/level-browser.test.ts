import { openSite } from '@siltkit/tooling/browser'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { playerOf } from './player'

let site: Awaited<ReturnType<typeof openSite>>

beforeAll(async () => {
  site = await openSite(new URL('..', import.meta.url))
})
afterAll(() => site?.close())

/** What a player sees of the level. */
function levelOf(page) {
  const textOf = async (name) => (await page.getByRole('group', { name, exact: true }).allTextContents()).join()
  return {
    sees: (name, text) => expect.poll(() => textOf(name), { timeout: 90_000 }).toMatch(text),
    /** The middle of a tile, when the whole mine is in view. */
    async tile(column, row) {
      const { width, height } = await page.getByLabel('Mine', { exact: true }).boundingBox()
      const size = Math.min(width / 32, height / 18)
      return [width / 2 + (column - 15.5) * size, height / 2 + (row - 8.5) * size]
    },
  }
}

/** Plugs in a gamepad, and gives the function that presses or releases one of its buttons. */
async function plugInGamepad(page) {
  const pad = await page.evaluateHandle(() => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
    const pad = { index: 0, id: 'Pad', connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons }
    navigator.getGamepads = () => [pad]
    return pad
  })
  return (index, pressed) =>
    pad.evaluate(
      ({ buttons }, [at, pressed]) => Object.assign(buttons[at], { pressed, value: +pressed }),
      [index, pressed],
    )
}

test('the level is played to its end, restarted and left', { timeout: 300_000 }, async () => {
  const [SOUTH, DPAD_RIGHT] = [0, 15]
  const { page, errors } = await site.visit('', { viewport: { width: 940, height: 600 }, unseen: true })
  const { click, drag, readout, pointAway } = await playerOf(page)
  const { sees, tile } = levelOf(page)
  const clickTile = async (column, row) => page.mouse.click(...(await tile(column, row)))

  await page.keyboard.press('f')
  await click('Clear')
  await drag([[0.5, 0.5]])
  await expect.poll(readout).toMatch(/^\d{3} particles.*paused/)
  const asLeft = await readout()
  await click('Scenes')
  await click('Level')
  await sees('Dialog', /The Last Beacon/)
  expect(page.url()).toMatch(/#level$/)
  await click('Go on')
  await sees('Dialog', /^$/)
  await page.mouse.move(...(await tile(17, 15)))
  await sees('Hint', /Locked while the fire burns/)
  await pointAway()

  // By gamepad. The fire stops the hero within reach of the lever, however late the button comes up.
  const setButton = await plugInGamepad(page)
  await setButton(DPAD_RIGHT, true)
  await sees('Hint', /Pull the lever/)
  await setButton(DPAD_RIGHT, false)
  await setButton(SOUTH, true)
  await sees('Goal', /over the pit/)
  await setButton(SOUTH, false)

  // By mouse.
  await clickTile(22, 12)
  await sees('Dialog', /A crank!/)
  await sees('Score', /^2 of 10 gems\W+450 points/)
  await page.keyboard.press('Enter')
  await sees('Dialog', /^$/)
  await clickTile(22, 9)
  await sees('Goal', /Melt the ice/)
  await page.mouse.move(...(await tile(14, 9)))
  await sees('Hint', /Take the torch/)
  await clickTile(14, 9)
  await sees('Hint', /^$/)
  await pointAway()

  // By keys.
  await page.keyboard.down('ArrowLeft')
  await sees('Hint', /Light the brazier/)
  await page.keyboard.up('ArrowLeft')
  await page.keyboard.press('Space')
  await sees('Goal', /Clear the road/)

  await clickTile(10, 4)
  await sees('Goal', /Light the beacon/)
  await clickTile(28, 4)
  await sees('Dialog', /The beacon is lit!.*3 of 10 gems, and scored 1,300/)

  await click('Play again')
  await sees('Score', /^0 of 10 gems\W+0 points/)
  await sees('Goal', /Put out the fire/)
  await click('Sandbox')
  await pointAway()
  await expect.poll(readout).toBe(asLeft)
  expect(page.url()).toBe(site.url)
  await page.goBack()
  await sees('Dialog', /The Last Beacon/)
  expect(errors).toEqual([])
  await page.close()
})

test('#level opens it on a phone, where a finger can play', async () => {
  const viewport = { width: 390, height: 700 }
  const { page, errors } = await site.visit('#level', { viewport, hasTouch: true, isMobile: true, unseen: true })
  const { sees } = levelOf(page)
  async function tap(name) {
    const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox()
    expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
    await page.touchscreen.tap(x + width / 2, y + height / 2)
  }

  await tap('Go on')
  await sees('Dialog', /^$/)
  // The mine's 18 rows fill the height, and its left edge is in view.
  const size = (await page.getByLabel('Mine', { exact: true }).boundingBox()).height / 18
  await page.touchscreen.tap(9.5 * size, 15.5 * size)
  await sees('Goal', /over the pit/)
  await tap('Restart')
  await sees('Goal', /Put out the fire/)
  expect(errors).toEqual([])
  await page.close()
})
