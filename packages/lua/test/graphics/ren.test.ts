import { createPainter, createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createLua } from '@siltkit/lua'
import { createWorld } from 'bitecs'
import { expect, test } from 'vitest'
import { setUp } from '../setup'

function withPainter() {
  const world = createWorld()
  const sim = createSimulation(world, { elements: catalogue })
  const painter = createPainter(sim)
  return { sim, painter, lua: createLua(world, { sim, painter }) }
}

test.each([
  ['', 'ren.renderMode(), ren.displayMode(), ren.colorMode(), ren.grid(), ren.fireSize()', '4278449137 0 0 0 1'],
  ['', 'ren.decorations(), ren.hud(), ren.debugHud(), ren.debugHUD(), ren.showBrush()', 'true true false 0 1'],
  ['', 'ren.zoomEnabled(), ren.zoomWindow()', 'false 0 0 8 256'],
  ['', 'ren.RENDER_BASC, ren.RENDER_EFFE, ren.RENDER_FIRE, ren.DISPLAY_AIR', '67171201 -16715152 258944 143'],
  ['tpt.display_mode(5)', 'ren.renderMode(), ren.displayMode(), ren.colourMode()', '67171201 8 1'],
  ['ren.useDisplayPreset(11)', 'ren.heatDisplayLimits()', 'auto auto'],
  ['ren.displayModes({ 2, 4, 32 })', 'ren.displayModes()[1]', '38'],
  ['ren.displayMode(6) ren.useDisplayPreset(1)', 'ren.displayMode()', '2'],
  ['ren.renderMode(ren.RENDER_EFFE)', 'ren.renderModes()[1]', '4278252144'],
  [
    'tpt.hud(0) tpt.decorations_enable(0) tpt.setfire(2)',
    'ren.hud(), ren.decorations(), ren.fireSize()',
    'false false 2',
  ],
  ['ren.zoomScope(5, 6, 10) ren.zoomWindow(1, 2, 3)', 'ren.zoomWindow()', '1 2 3 30'],
  ['ren.heatDisplayAutoArea(1, 2, 3, 4)', 'ren.heatDisplayAutoArea()', '1 2 3 4'],
])('after "%s", %s is %s', (change, reading, expected) => {
  const { run } = setUp()
  run(change)
  expect(run(reading)).toBe(expected)
})

test.each([
  ['ren.useDisplayPreset(13)', 'Invalid display preset'],
  ['ren.zoomScope(600, 0, 30)', 'Zoom scope outside of bounds'],
  ['ren.zoomWindow(0, 0, 0)', 'Zoom factor must be greater than 0'],
  ['ren.zoomEnabled(1)', 'boolean expected, got number'],
  ['ren.heatDisplayLimits("hot", 1)', 'number expected, got string'],
  ['ren.depth3d()', 'This feature is no longer supported'],
])('%s is refused', (line, message) => expect(() => setUp().run(line)).toThrow(message))

test('a mod changes the given painter and the preferences, until it is unloaded', () => {
  const { painter, lua } = withPainter()
  const before = structuredClone([painter.display, lua.preferences])
  lua.load('first', 'ren.useDisplayPreset(5) ren.grid(2) ren.hud(false)')
  lua.load('second', 'ren.useDisplayPreset(1) ren.gridCheckerboard(1)')
  expect(painter.display).toMatchObject({ air: 'pressure', grid: 2, gridStyle: 'checkerboard' })
  expect(lua.preferences.hud).toBe(false)
  lua.unload('first')
  expect(painter.display).toMatchObject({ air: 'pressure', grid: 0 })
  lua.unload('second')
  expect([painter.display, lua.preferences]).toEqual(before)
})

test('a mod reads what the application has set', () => {
  const { painter, lua } = withPainter()
  lua.evaluate('ren.displayMode(6)')
  painter.configure({ preset: 'fancy' })
  lua.preferences.debugHud = true
  expect(lua.evaluate('ren.displayMode(), ren.debugHUD()')).toEqual(['16', '1'])
})

test('the picture shows gas even if the given painter leaves it to a shader', () => {
  const { sim, lua } = withPainter()
  sim.create(10, 10, 'GAS')
  expect(lua.picture().data[4 * (10 * sim.width + 10)]).toBeGreaterThan(0)
})
