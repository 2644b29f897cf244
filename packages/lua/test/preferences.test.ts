import { expect, test, vi } from 'vitest'
import { setUp } from './setup'

test("a mod's pace and units reach the application, and go with the mod", () => {
  const { lua, run } = setUp()
  const before = { ...lua.preferences }
  lua.load('fast', 'tpt.setfpscap(2) tpt.drawCap("display") sim.temperatureScale(sim.TEMPSCALE_KELVIN)')
  expect(lua.preferences).toMatchObject({ stepLimit: Infinity, drawLimit: 'display', temperatureScale: 'kelvin' })
  expect(run('tpt.fpsCap(), tpt.drawCap(), sim.temperatureScale()')).toBe('2 display 0')
  lua.unload('fast')
  expect(lua.preferences).toEqual(before)
})

test('what Silt lacks is told, once', () => {
  const { run, printed } = setUp()
  expect(run('tpt.setdebug(1) tpt.debug(8) return tpt.debug()')).toBe('8')
  expect(printed).toEqual(['Silt draws no debug overlays.'])
})

test('a screenshot goes to the application', () => {
  const saveScreenshot = vi.fn(() => 'shot.png')
  expect(setUp({ platform: { saveScreenshot } }).run('tpt.screenshot()')).toBe('shot.png')
  expect(saveScreenshot.mock.calls[0][0].width).toBe(612)
})

const { run } = setUp()

test.each([
  ['tpt.fpsCap(1)', 'fps cap too small'],
  ['tpt.drawCap(0)', 'draw cap too small'],
  ['sim.temperatureScale(3)', 'Invalid temperature scale'],
  ['tpt.screenshot()', 'keeps no screenshots'],
  ['tpt.record(true)', 'cannot record'],
  ['tpt.installScriptManager()', 'no network'],
])('%s says why it fails', (line, message) => expect(() => run(line)).toThrow(message))
