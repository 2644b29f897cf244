import type { Simulation } from '@siltkit/elements'
import { createSculptor } from './sculptor'

const LAMP = { x: 40, y: 70, length: 34, rays: 6 }
const PRISM = { x: 215, base: 160, height: 140 }

/** A lamp shines eight ways. Its housing swallows all the light but the beam that goes up to the right. */
export function buildPrism(sim: Simulation) {
  const { box } = createSculptor(sim)
  const { x: left, y: bottom, length, rays } = LAMP

  box([left - 20, bottom - 20], [left + length + 20, bottom + length + 20], (x, y) => {
    const [along, across] = [x - left + (y - bottom), x - left - (y - bottom)]
    if (along === 0 && Math.abs(across) <= rays)
      return { element: 'PCLN', carrying: 'PHOT', color: 0xffffff, fields: { life: 10 } }
    const isBore = along >= -2 && Math.abs(across) <= rays + 2
    const isHousing = along > -16 && along < 2 * length && Math.abs(across) < rays + 12
    return isHousing && !isBore ? { element: 'VOID', color: 0x4a5465, cover: 1 } : undefined
  })
  box([PRISM.x - 90, PRISM.base], [PRISM.x + 90, PRISM.base + PRISM.height], (x, y) =>
    Math.abs(x - PRISM.x) < 0.58 * (PRISM.base + PRISM.height - y)
      ? { element: 'GLAS', color: 0x34465e, cover: 0.8 }
      : undefined,
  )
}
