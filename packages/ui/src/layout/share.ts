import { clamp } from '../geometry'

export interface Claim {
  readonly weight: number
  readonly least: number
  readonly most: number
}

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0)

export const largest = (values: readonly number[]) => values.reduce((most, value) => Math.max(most, value), 0)

export const fixed = (size: number): Claim => ({ weight: 0, least: size, most: size })

/** Splits the room by weight. A claim that its limits hold back takes no further part, and the rest split again. */
export function share(room: number, claims: readonly Claim[]) {
  const sizes = claims.map(({ least }) => least)
  let open = [...claims.keys()].filter((at) => claims[at].weight > 0)
  let settled = sum(sizes.filter((_, at) => claims[at].weight === 0))

  while (open.length > 0) {
    const unit = (room - settled) / sum(open.map((at) => claims[at].weight))
    const excess = (at: number) => sizes[at] - unit * claims[at].weight
    for (const at of open) sizes[at] = clamp(unit * claims[at].weight, claims[at].least, claims[at].most)
    const direction = Math.sign(sum(open.map(excess)))
    if (!direction) break
    const isHeld = (at: number) => Math.sign(excess(at)) === direction
    settled += sum(open.filter(isHeld).map((at) => sizes[at]))
    open = open.filter((at) => !isHeld(at))
  }
  return sizes
}
