import type { ElementRules, Simulation } from '../../index'

const COOLS_TO = 295
const KELVIN_PER_FRAME = 2.5

export const coolThermistor = ({ fields: { temp } }: Simulation, id: number) => {
  if (temp[id] > COOLS_TO) temp[id] -= KELVIN_PER_FRAME
}

/** A thermistor sheds its heat by itself, so that a spark on metal works it only for a while. */
export const selfCooling: ElementRules = {
  update: coolThermistor,
  updatesOnly: { tempAbove: COOLS_TO },
  rest: { when: ({ fields }, id) => fields.temp[id] <= COOLS_TO },
}
