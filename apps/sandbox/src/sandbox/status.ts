import type { Simulation, Vector } from '@siltkit/elements'
import type { Ui } from '@siltkit/ui'
import type { Session } from './session'

const ZERO_CELSIUS = 273.15

/** Rounding first keeps a minus sign off a zero. */
const figure = (value: number, digits: number) => (Number(value.toFixed(digits)) + 0).toFixed(digits)

function describePixel(sim: Simulation, { x, y }: Vector) {
  const id = sim.at(x, y)
  const pressure = `pressure ${figure(sim.air.pressureAt(x, y), 1)}`
  const type = id === undefined ? 0 : sim.fields.type[id]
  if (id === undefined || !sim.elements.exists(type)) return ['Empty', pressure, `${x}, ${y}`]
  const temperature = `${figure(sim.fields.temp[id] - ZERO_CELSIUS, 0)} °C`
  return [sim.elements.get(type, 'name'), temperature, pressure, `${x}, ${y}`]
}

function describeField(sim: Simulation) {
  const count = sim.count()
  const particles = `${count.toLocaleString('en')} ${count === 1 ? 'particle' : 'particles'}`
  return sim.paused ? [particles, `paused at frame ${sim.frame}`] : [particles]
}

export type Status = ReturnType<typeof createStatus>

/** Two lines of text: what the brush holds, and what is under the pointer or else on the whole field. */
export function createStatus(ui: Ui, session: Session) {
  const { sim } = session
  const name = ui.label({ bold: true, color: 'accent' })
  const description = ui.label({ grow: 1, color: 'muted' })
  const readout = ui.label({ name: 'Readout', fontSize: 12, color: 'muted', textAlign: 'end' })

  return {
    choice: ui.row({ name: 'In the brush', gap: 8, align: 'center' }, [name, description]),
    readout,

    refresh(pointed: Vector | undefined) {
      const held = session.erasing
        ? { name: 'Eraser', description: 'Removes whatever it touches.' }
        : sim.elements.get(session.element)
      name.text = held.name
      description.text = held.description
      readout.text = (pointed ? describePixel(sim, pointed) : describeField(sim)).join('  ·  ')
    },
  }
}
