import { CELL, MAX_TEMPERATURE } from '../../kernel/shared/limits'
import { pixelOf } from '../field/shape'
import type { State } from '../simulation/state'
import { blend, fromHex, OPAQUE } from './color'
import type { Display } from './display'

export type HeatScale = ReturnType<typeof createHeatScale>

const ENTRIES = 1024
const PLACES = [0, 0.01, 0.05, 0.08, 0.19, 0.25, 0.37, 0.45, 0.71, 1]
const COLORS = [0x2b00ff, 0x003cff, 0x00c0ff, 0x00ffeb, 0x00ff14, 0x4bff00, 0xc8ff00, 0xffdc00, 0xff0000, 0xff00dc]
/** The share of the gap that a limit closes in a picture, when it moves inward. */
const PACE = 0.05

function colorAt(place: number) {
  const next = PLACES.findIndex((stop) => stop > place)
  const share = (place - PLACES[next - 1]) / (PLACES[next] - PLACES[next - 1])
  return blend(fromHex(COLORS[next]), fromHex(COLORS[next - 1]) | OPAQUE, Math.trunc(255 * share))
}

/** The colours of temperatures, between limits that may follow the scene. */
export function createHeatScale({ shape, settings, pool, stores, tables, air }: State, display: Display) {
  const colors = Int32Array.from({ length: ENTRIES }, (_, entry) => colorAt(entry / ENTRIES))
  const range = { low: 0, high: MAX_TEMPERATURE }
  const found = { low: 0.5, high: 0.5 }

  function note(x: number, y: number, temperature: number) {
    const area = display.heatArea
    if (x < area.x || y < area.y || x >= area.x + area.width || y >= area.y + area.height) return
    if (temperature < found.low) found.low = temperature
    if (temperature > found.high) found.high = temperature
  }

  function noteParticle(id: number) {
    const { type, x, y, temp } = stores.fields
    if (tables.conductionOdds[type[id]] !== 0) note(pixelOf(x[id]), pixelOf(y[id]), temp[id])
  }

  function followScene() {
    found.low = Infinity
    found.high = -Infinity
    pool.visit(pool.live, noteParticle)
    if (settings.ambientHeat && display.air === 'heat')
      for (let cell = 0; cell < air.temperature.length; cell++)
        note((cell % shape.columns) * CELL, Math.floor(cell / shape.columns) * CELL, air.temperature[cell])
    if (found.low > found.high) return
    const low = Math.min(found.low, range.low + PACE * (found.low - range.low))
    const high = Math.max(found.high, range.high + PACE * (found.high - range.high))
    range.low = Math.min(Math.max(low, 0), MAX_TEMPERATURE - 1)
    range.high = Math.min(high, MAX_TEMPERATURE)
  }

  function fixLimits() {
    const { low, high } = display.heatLimits
    if (low !== 'auto') range.low = low
    if (high !== 'auto') range.high = high
    if (high === 'auto') range.high = Math.max(range.high, range.low + 1)
    else if (low === 'auto') range.low = Math.min(range.low, range.high - 1)
  }

  return {
    range,
    fixLimits,

    update() {
      const { low, high } = display.heatLimits
      if ((low === 'auto' || high === 'auto') && (display.colors === 'heat' || display.air === 'heat')) followScene()
      fixLimits()
    },

    colorOf(temperature: number) {
      const entry = (ENTRIES * (temperature - range.low)) / (range.high - range.low)
      return colors[entry >= ENTRIES ? ENTRIES - 1 : entry > 0 ? entry | 0 : 0]
    },
  }
}
