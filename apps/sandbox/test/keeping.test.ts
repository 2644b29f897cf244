import { readFileSync } from 'node:fs'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { loadSave, writeSave } from '@siltkit/saves'
import { openSite } from '@siltkit/tooling/browser'
import { createWorld } from 'bitecs'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import stored from './fixtures/stored-v1.json'
import { playerOf } from './player'

const DOT = 137
const viewport = { width: 1120, height: 440 }
let site: Awaited<ReturnType<typeof openSite>>

beforeAll(async () => {
  site = await openSite(new URL('..', import.meta.url))
})
afterAll(() => site?.close())

/** A first visit, with the field cleared and paused. */
async function arrive(sharing?) {
  const { page, errors } = await site.visit('', { viewport, sharing, unseen: true })
  onTestFinished(async () => {
    await page.close()
    expect(errors).toEqual([])
  })
  page.on('dialog', (dialog) => dialog.accept())
  const player = await playerOf(page)
  await page.keyboard.press('f')
  await player.click('Clear')
  await player.hasParticles(0)
  return { page, player, dialog: () => page.getByRole('dialog').textContent() }
}

/** Waits until what is on the field is stored, which is when the page would let itself be closed. */
const untilSaved = (page) =>
  page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })), null, { polling: 300 })

const emptyField = () => createSimulation(createWorld(), { elements: catalogue })

describe('work', () => {
  test('is there after a reload, still paused, and each of two tabs keeps its own', async () => {
    const first = await arrive()
    await first.player.drag([[0.5, 0.5]])
    await untilSaved(first.page)
    const second = await arrive(first.page.context())
    for (const x of [0.2, 0.4]) await second.player.drag([[x, 0.5]])
    await untilSaved(second.page)

    for (const [{ page, player }, count] of [
      [first, DOT],
      [second, 2 * DOT],
    ]) {
      await page.reload()
      await expect.poll(player.readout).toMatch(new RegExp(`^${count} particles.*paused`))
    }
  })

  test('is kept under a name, exported, and moved to a field of another size', async () => {
    const { page, player } = await arrive()
    await player.drag([[0.5, 0.8]])
    await player.click('Save')
    await page.getByRole('textbox', { name: 'Name' }).fill('<Etna>')
    await player.click('Keep')
    await expect.poll(() => player.textOf('Notice')).toBe('Saved as <Etna>.')
    await player.click('Clear')
    await player.click('Open')
    await page
      .getByRole('group', { name: 'Your saves' })
      .getByRole('button', { name: '<Etna>', exact: true })
      .click({ force: true })
    await page.mouse.move(2, 2)
    await player.hasParticles(DOT)

    await player.click('Settings')
    await page.getByRole('combobox', { name: 'Field size' }).focus()
    for (const key of ['Enter', 'Home', 'Enter']) await page.keyboard.press(key)
    await page.getByRole('dialog').waitFor({ state: 'detached' })
    await player.click('Save')
    const [download] = await Promise.all([page.waitForEvent('download'), player.click('Silt save (.silt)')])
    const [sim, file] = [emptyField(), readFileSync(await download.path())]
    loadSave(sim, file)
    expect([file.readUInt32LE(12), sim.count('SAND')]).toEqual([320, DOT])
  })

  test('is replaced by a dropped save, and left alone by a damaged one', async () => {
    const { page, player, dialog } = await arrive()
    const sim = emptyField()
    for (let x = 100; x < 150; x++) sim.create(x, 100, 'BRCK')
    const { bytes } = writeSave(sim, 'OPS1')
    await player.drop('WALL.CPS', bytes)
    await player.hasParticles(50)
    await player.drop('cut.cps', bytes.subarray(0, 40))
    await expect.poll(dialog).toMatch(/damaged/)
    await page.keyboard.press('Enter')
    await player.hasParticles(50)
    await player.click('Undo')
    await player.hasParticles(0)
  })

  test('that cannot be stored is reported', async () => {
    const { page, player } = await arrive()
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError')
      }
    })
    await player.drag([[0.5, 0.5]])
    await expect.poll(() => player.textOf('Notice')).toMatch(/not being saved.*full/)
  })
})

test('a key that is changed in the help is kept', async () => {
  const { page, player } = await arrive()
  await player.click('Help')
  await player.click('Key for One frame')
  await expect.poll(() => player.button('Key for One frame').textContent()).toBe('Press a key')
  await page.keyboard.press('k')
  await expect.poll(() => player.button('Key for One frame').textContent()).toBe('K')
  await untilSaved(page)
  await page.reload()
  await expect.poll(player.readout).toMatch(/frame 0$/)
  for (const key of 'fkk') await page.keyboard.press(key)
  await expect.poll(player.readout).toMatch(/frame 2$/)
})

describe('a mod', () => {
  test('is edited, painted with, and running again after a reload', async () => {
    const { page, player } = await arrive()
    const code = page.getByRole('textbox', { name: 'Code' })
    await player.click('Mods')
    await code.fill('local a = 1\nlocal b = = 2')
    await player.click('Run')
    await expect.poll(() => player.textOf('Error')).toMatch(/^moss\.lua:2: /)
    await code.fill(
      `local it = elem.allocate('MY', 'JAM') elem.property(it, 'Name', 'JAM') elem.property(it, 'MenuVisible', 1)`,
    )
    await page.keyboard.press('Control+Enter')
    await player.click('JAM')

    await player.click('Console')
    const line = page.getByRole('textbox', { name: 'Lua' })
    await line.fill('ui.activeTool(0)')
    for (const key of ['Enter', 'ArrowUp']) await page.keyboard.press(key)
    await expect.poll(() => player.textOf('Output')).toMatch(/MY_PT_JAM$/)
    expect(await line.inputValue()).toBe('ui.activeTool(0)')
    await player.click('Close')

    await player.drag([[0.5, 0.5]])
    await untilSaved(page)
    await page.reload()
    await player.hasParticles(DOT)
    await player.pointAt([0.5, 0.5])
    await expect.poll(player.readout).toMatch(/^JAM/)
  })

  test.each([
    ['as it starts', 'while true do end'],
    ['in each frame', 'event.register(event.TICK, function() while true do end end)'],
  ])('that hangs %s is switched off', async (_, source) => {
    const { page, player } = await arrive()
    await player.drop('stuck.lua', source)
    await page.keyboard.press('Backquote')
    await player.click('Scripts')
    await expect.poll(() => player.textOf('Error')).toMatch(/^stuck\.lua:1: /)
    await expect.poll(() => page.getByRole('checkbox', { name: 'stuck.lua is on' }).isChecked()).toBe(false)
  })
})

/** Runs in the page. */
async function restoreStores([{ localStorage: notes, records }, file]) {
  for (const [name, value] of Object.entries(notes)) localStorage.setItem(name, JSON.stringify(value))
  const opening = indexedDB.open('silt')
  await new Promise((done) => opening.addEventListener('success', done))
  const transaction = opening.result.transaction('records', 'readwrite')
  for (const [key, record] of Object.entries(records)) {
    if (record.bytes) record.bytes = Uint8Array.from(file)
    if (record.thumbnail) record.thumbnail.data = Uint8ClampedArray.from(record.thumbnail.data)
    transaction.objectStore('records').put(record, key)
  }
  await new Promise((done) => transaction.addEventListener('complete', done))
}

test('all that version 1 stored opens whole', async () => {
  const { page } = await site.visit('', { viewport, unseen: true })
  const file = readFileSync(new URL('../../../packages/saves/test/fixtures/version-1.silt', import.meta.url))
  await page.getByRole('button', { name: 'SAND' }).waitFor()
  await page.evaluate(restoreStores, [stored, [...file]])
  await page.reload()
  const player = await playerOf(page)

  await page.keyboard.press('k')
  await expect.poll(player.readout).toMatch(/^\d{1,3} particles.*paused/)
  expect(await player.textOf('Brush size')).toBe('5 px')
  expect(await player.textOf('Elements')).toMatch(/^FROM MODSRELICFAVOURITESGOLD.*MINE/)
  await player.click('Open')
  await expect.poll(() => player.textOf('Your saves')).toMatch(/Etna/)
  await page.close()
})
