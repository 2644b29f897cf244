import type { Look, Simulation } from '../../index'
import { tint } from './colour'

const WILTS_ABOVE = 350

/** Greenery keeps the highest temperature that it has had in `tmp2`. */
export const hasWiltedFully = ({ fields: { temp, tmp2 } }: Simulation, id: number) =>
  temp[id] <= WILTS_ABOVE || Math.trunc(temp[id]) <= tmp2[id]

export function wilt(sim: Simulation, id: number) {
  if (!hasWiltedFully(sim, id)) sim.fields.tmp2[id] = sim.fields.temp[id]
}

export function greeneryLook({ fields: { tmp2, temp } }: Simulation, id: number, look: Look) {
  const hottest = Math.max(tmp2[id], temp[id])
  const heat = hottest - 300
  const frost = 273 - hottest
  if (heat > 0) tint(look, Math.min(58, heat / 5), -Math.min(102, heat / 2), Math.min(70, heat / 5))
  if (frost > 0) tint(look, 0, frost / 4, frost / 1.5)
}
