import type { Simulation, Vector } from '@siltkit/elements'
import { captionOf, topAt } from '@siltkit/elements/editor'
import { icons } from '../../app/icons'
import type { Hand } from '../field/hand'
import type { Mods } from '../mods/create-mods'
import type { Studio } from '../studio'

const SCALES = {
  kelvin: (kelvin: number) => `${figure(kelvin, 0)} K`,
  celsius: (kelvin: number) => `${figure(kelvin - 273.15, 0)} °C`,
  fahrenheit: (kelvin: number) => `${figure(kelvin * 1.8 - 459.67, 0)} °F`,
}

/** Rounding first keeps a minus sign off a zero. */
const figure = (value: number, digits: number) => (Number(value.toFixed(digits)) + 0).toFixed(digits)

function describePixel(sim: Simulation, { x, y }: Vector, scale: keyof typeof SCALES, isDetailed: boolean) {
  const id = topAt(sim, x, y)
  const pressure = `pressure ${figure(sim.air.pressureAt(x, y), 1)}`
  if (id === undefined) return ['Empty', pressure, `${x}, ${y}`]
  const { temp, vx, vy } = sim.fields
  const details = isDetailed
    ? (['life', 'ctype', 'tmp', 'tmp2'] as const).map((name) => `${name} ${sim.fields[name][id]}`)
    : []
  const speed = `speed ${figure(Math.hypot(vx[id], vy[id]), 1)}`
  return [captionOf(sim, id), SCALES[scale](temp[id]), pressure, speed, ...details, `${x}, ${y}`]
}

function describeField(sim: Simulation) {
  const count = sim.count()
  const particles = `${count.toLocaleString('en')} ${count === 1 ? 'particle' : 'particles'}`
  return sim.paused ? [particles, `paused at frame ${sim.frame}`] : [particles]
}

export type Status = ReturnType<typeof createStatus>

/** Two lines of text: what the brush holds, and what is under the pointer or else on the whole field. */
export function createStatus(studio: Studio, hand: Hand, mods: Mods) {
  const { ui, sim, editor } = studio
  const name = ui.label({ bold: true, color: 'accent' })
  const description = ui.label({ grow: 1, width: 0, color: 'muted' })
  const readout = ui.label({ name: 'Readout', fontSize: 12, color: 'muted', textAlign: 'end' })
  const star = ui.button({
    name: 'Favourite',
    tooltip: 'Keep it among your favourites',
    variant: 'quiet',
    action: studio.toggleFavourite,
  })
  const filledStar = { ...icons.star, filled: true }

  return {
    choice: ui.row({ name: 'In the brush', gap: 8, align: 'center' }, [star, name, description]),
    readout,

    refresh() {
      const held = editor.selected('left')
      const pointed = hand.pointed()
      const { hud = true, debugHud = false, temperatureScale = 'celsius' } = mods.preferences() ?? {}
      const parts = pointed
        ? describePixel(sim, editor.zoom.pixelAt(pointed), temperatureScale, debugHud)
        : describeField(sim)
      name.text = held.element === 0 ? 'Eraser' : held.name
      description.text = held.description
      star.icon = editor.settings.favourites.includes(held.identifier) ? filledStar : icons.star
      readout.text = hud ? parts.join('  ·  ') : ''
    },
  }
}
