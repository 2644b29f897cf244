import type { BuiltInElement, Meeting } from '../../index'
import { NUMBER_MARK } from '../rules/filtering'
import { lastInRange, rearm, SensorMode, tripIfAny, writeFilters } from '../rules/sensing'
import { Type } from '../type'

const canTrip = (type: number) => type !== Type.TSNS && type !== Type.METL

const isHotter: Meeting<boolean> = ({ fields: { type, temp } }, id, other) =>
  canTrip(type[other]) && temp[other] > temp[id]
const isColder: Meeting<boolean> = ({ fields: { type, temp } }, id, other) =>
  canTrip(type[other]) && temp[other] < temp[id]

const isMeasured: Meeting<boolean> = ({ fields: { type } }, _id, other) =>
  type[other] !== Type.TSNS && type[other] !== Type.FILT

export const temperatureSensor: BuiltInElement = {
  identifier: 'TSNS',
  type: Type.TSNS,
  description: 'Makes a spark when something near is hotter than itself.',
  color: 0xfd00d5,
  menuSection: 'sensors',
  state: 'solid',
  airLoss: 0.96,
  hardness: 1,
  heatConduct: 0,
  starts: { tmp2: 2 },

  update(sim, id, x, y) {
    const { temp, tmp } = sim.fields
    rearm(sim, id)
    if (tmp[id] === SensorMode.above) tripIfAny(sim, id, x, y, isHotter)
    if (tmp[id] === SensorMode.below) tripIfAny(sim, id, x, y, isColder)
    const measured = tmp[id] === SensorMode.write ? lastInRange(sim, id, x, y, isMeasured) : undefined
    if (measured !== undefined) writeFilters(sim, x, y, NUMBER_MARK + Math.trunc(temp[measured]))
  },
}
