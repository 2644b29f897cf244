import axe from 'axe-core'
import { describe, expect, it } from 'vitest'
import { useSite } from './site'

const visitSite = useSite('./text-site')

async function visit(options = {}) {
  const rig = await visitSite({ permissions: ['clipboard-read', 'clipboard-write'], ...options })
  const { page, step } = rig
  const devTools = await page.context().newCDPSession(page)
  const shapesOf = (name) =>
    page.evaluate((name) => demo.ui.picture().find(({ bounds }) => bounds === demo[name].bounds).shapes, name)
  return {
    ...rig,
    field: page.getByRole('textbox', { name: 'Name' }),
    shapesOf,
    drawn: async () => (await shapesOf('box')).find(({ text }) => text)?.text,
    text: () => page.evaluate(() => demo.box.text),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    commit: (text) => devTools.send('Input.insertText', { text }),
    compose: (text) =>
      devTools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    /** Where the gap before a part of a widget's text is drawn. */
    pointAt: (name, part) =>
      page.evaluate(
        ([name, part]) => {
          const { bounds, shapes } = demo.ui.picture().find(({ bounds }) => bounds === demo[name].bounds)
          const { x, y, text, font } = shapes.find(({ text }) => text?.includes(part))
          const context = new OffscreenCanvas(1, 1).getContext('2d')
          context.font = `${font.size}px ${font.family}`
          return [bounds.x + x + context.measureText(text.slice(0, text.indexOf(part))).width, bounds.y + y]
        },
        [name, part],
      ),
    async drag(from, to) {
      await page.mouse.move(...from)
      await page.mouse.down()
      await step()
      await page.mouse.move(...to, { steps: 3 })
      await page.mouse.up()
      return step()
    },
  }
}

describe('a textbox in a browser', () => {
  it('is edited by the browser, with word jumps, undo and the clipboard, and the scene hears nothing', async () => {
    const { page, field, step, press, text, drawn, clipboard } = await visit()
    await field.click()
    await page.keyboard.type('a b')
    expect(await step()).toEqual(['a', 'a ', 'a b'])
    await press('Control+Shift+ArrowLeft')
    await step()
    await press('Control+x')
    expect([await step(), await clipboard()]).toEqual([['a '], 'b'])
    await press('Control+z')
    expect(await step()).toEqual(['a b'])

    await page.evaluate(() => navigator.clipboard.writeText('<b>x</b>\n😀'))
    await press('Control+v', 'Enter', 'Backspace')
    expect(await step()).toEqual(['a <b>x</b> 😀', 'submit', 'a <b>x</b> '])
    expect([await text(), await drawn(), await page.locator('b').count()]).toEqual(['a <b>x</b> ', 'a <b>x</b> ', 0])

    await press('Escape')
    expect(await step()).toEqual([])
    await press('a')
    expect(await step()).toEqual(['scene KeyA'])
  })

  it('inserts composed text once, and leaves its window alone until composing is over', async () => {
    const { page, step, press, compose, commit, text, drawn, shapesOf } = await visit()
    await page.evaluate(() => {
      const { ui, box, log } = demo
      ui.window({ title: 'Ask', tryOkay: () => log.push('okay'), tryExit: () => log.push('exit') }, [box]).show()
      box.focus()
    })
    await step()
    await commit('é')
    expect([await step(), await drawn()]).toEqual([['é'], 'é'])
    await compose('に')
    await step()
    await compose('にほ')
    await press('Enter', 'Escape')
    expect([await step(), await text(), await drawn()]).toEqual([[], 'é', 'éにほ'])
    expect((await shapesOf('box')).filter(({ height }) => height === 1)).toHaveLength(1)
    await commit('日本')
    expect([await step(), await drawn()]).toEqual([['é日本'], 'é日本'])

    await compose('ご')
    await step()
    await compose('')
    await press('Enter', 'Escape')
    expect([await step(), await drawn()]).toEqual([['submit', 'okay', 'exit'], 'é日本'])
  })

  it('takes a pasted tab as a space, and reports it once', async () => {
    const { page, field, step, press } = await visit()
    await page.mouse.click(400, 300)
    await field.click()
    await page.evaluate(() => navigator.clipboard.writeText('a\tb'))
    await press('Control+v')
    expect(await step()).toEqual(['scene MouseLeft', 'a b'])
    await press('ArrowLeft')
    expect(await step()).toEqual([])
    await press('x')
    expect(await step()).toEqual(['a xb'])
  })

  it('keeps unfinished text when the user presses elsewhere', async () => {
    const { page, field, step, compose } = await visit()
    await field.click()
    await compose('word')
    await step()
    await page.mouse.click(400, 300)
    expect(await step()).toEqual(['word', 'scene MouseLeft'])
  })

  it.each([{}, { deviceScaleFactor: 2 }])('selects what is drawn under the pointer, scrolled: %j', async (options) => {
    const { page, field, step, press, drag, pointAt, drawn, clipboard } = await visit(options)
    await field.fill(`${'start '.repeat(30)}alpha beta gamma`)
    await step()
    expect(await drawn()).toMatch(/^.{10,40}alpha beta gamma$/)
    expect(await drag(await pointAt('box', 'gamma'), await pointAt('box', 'pha'))).toEqual([])
    await press('Control+c')
    expect(await clipboard()).toBe('pha beta ')

    await page.evaluate(() => demo.box.set({ text: `${'other '.repeat(30)}delta omega` }))
    await step()
    await page.mouse.dblclick(...(await pointAt('box', 'lta')))
    await step()
    await press('Control+c', 'Home')
    await step()
    expect([await clipboard(), await drawn()]).toEqual(['delta', expect.stringMatching(/^other[^d]+$/)])
  })

  it('puts the caret where a finger taps', async () => {
    const { page, step, commit, pointAt } = await visit({ hasTouch: true })
    await page.evaluate(() => demo.box.set({ text: 'left right' }))
    await step()
    await page.touchscreen.tap(...(await pointAt('box', 'right')))
    await step()
    await commit('👍')
    expect(await step()).toEqual(['left 👍right'])
  })

  it('follows what callbacks do to the text, within one frame too', async () => {
    const { page, field, step, text } = await visit()
    await page.evaluate(() =>
      demo.box.set({
        change: (box) => box.set({ text: box.text.toUpperCase() }),
        submit: (box) => demo.log.push(box.text) && box.set({ text: '' }),
      }),
    )
    await field.click()
    await page.keyboard.type('hi\nyo')
    expect([await step(), await text(), await field.inputValue()]).toEqual([['HI'], 'YO', 'YO'])
  })

  it('is a stop for Tab unless it is disabled, and a read-only one is copied but not changed', async () => {
    const { page, step, press, clipboard } = await visit()
    const focused = () => page.evaluate(() => [demo.ui.focused.name, demo.ui.focused.text])
    await press('Tab', 'a', 'Tab')
    expect(await step()).toEqual(['a'])
    await press('Control+c', 'Backspace', 'a')
    expect([await step(), await focused(), await clipboard()]).toEqual([[], ['Seed', '4711-0815'], '4711-0815'])
    await press('Tab')
    await step()
    expect((await focused())[0]).toBe('Notes')
  })

  it('lets the wheel scroll the list that it is in', async () => {
    const { page, field, step } = await visit()
    await page.evaluate(() => {
      const { ui, box } = demo
      demo.list = ui.list({ x: 290, y: 10, width: 150, height: 80 }, [box, ui.label({ height: 300 })])
      ui.screen.add(demo.list)
    })
    await step()
    await field.hover()
    await page.mouse.wheel(0, 100)
    await expect.poll(() => step().then(() => page.evaluate(() => demo.list.scrollTop))).toBeGreaterThan(0)
  })

  it('has a twin that axe-core accepts, and draws nothing anew while it rests', async () => {
    const { page, field, step } = await visit()
    await field.fill('long '.repeat(40))
    await step()
    await page.evaluate(axe.source)
    expect(await page.evaluate(async () => (await window.axe.run('main')).violations)).toEqual([])
    const isAtRest = await page.evaluate(() => {
      const before = demo.ui.picture()
      demo.loop.step()
      return demo.ui.picture() === before
    })
    expect(isAtRest).toBe(true)
  })
})

describe('a selectable label in a browser', () => {
  it('copies what was dragged over, with no line break where it only wraps', async () => {
    const { page, step, press, drag, pointAt, clipboard } = await visit()
    expect(await drag(await pointAt('wrapped', 'water'), await pointAt('wrapped', 'select'))).toEqual([])
    await press('Control+c')
    const dragged = 'water flows and fire climbs. Every grain is an entity of its own.\nDrag to '
    expect([await clipboard(), await page.evaluate(() => String(getSelection()))]).toEqual([dragged, dragged])

    const [x, y] = await pointAt('cut', 'much')
    expect(await drag([x, y], [400, y])).toEqual([])
    await press('Control+c')
    expect([await clipboard(), await step()]).toEqual(['much too long to be shown in full here', []])
  })

  it('selects a word by two clicks, and all by three', async () => {
    const { page, step, pointAt } = await visit()
    const selected = () => step().then(() => page.evaluate(() => String(getSelection())))
    await page.mouse.dblclick(...(await pointAt('wrapped', 'ater')))
    expect(await selected()).toBe('water')
    await page.mouse.click(...(await pointAt('cut', 'uch')), { clickCount: 3 })
    expect(await selected()).toBe('A line that is much too long to be shown in full here')
  })

  it('is selected and copied by keyboard, and leaves the rest of the page its own copying', async () => {
    const { page, step, press, clipboard } = await visit()
    await page.evaluate(() => demo.cut.focus())
    await step()
    await press('Control+c')
    expect(await clipboard()).toBe('A line that is much too long to be shown in full here')
    await press('Control+Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight')
    await step()
    await press('Control+c')
    expect(await clipboard()).toBe('A l')

    await page.getByLabel('Elsewhere').fill('mine')
    await step()
    await press('Control+a', 'Control+c')
    expect(await clipboard()).toBe('mine')
  })
})
