import type { BuiltInElement, Simulation } from '../../index'
import { type Beam, BLACK, FILTER_FLASH, firing, giveLife, isOnField, RayKind } from '../rules/beams'
import { isConductor } from '../rules/conduction'
import { FilterMode, filtered } from '../rules/filtering'
import { release } from '../rules/storing'
import { SWITCHED_ON } from '../rules/switching'
import { Type } from '../type'

const LASTING_LIFE = 1020
const RED_LIFE = 2

function isClear({ fields: { type, life, ctype } }: Simulation, id: number) {
  if (type[id] === Type.SPRK) return ctype[id] === Type.INWR
  if (type[id] === Type.SWCH) return life[id] >= SWITCHED_ON
  return type[id] === Type.INWR || type[id] === Type.ARAY || type[id] === Type.WIFI
}

function placeRay(sim: Simulation, emitter: number, x: number, y: number, isBlack: boolean) {
  const id = sim.create(x, y, Type.BRAY)
  if (id === undefined) return undefined
  sim.fields.temp[id] = sim.fields.temp[emitter]
  if (isBlack) sim.fields.dcolour[id] = BLACK
  return id
}

/** Where two beams meet, they leave a ray that lasts. Returns whether the beam goes on. */
function meetRay(sim: Simulation, emitter: number, ray: number, spectrum: number, isFirstPixel: boolean) {
  const { life, ctype, tmp } = sim.fields
  const wasLasting = tmp[ray] === RayKind.lasting
  if (!wasLasting && (tmp[ray] !== RayKind.fresh || isFirstPixel)) return false
  tmp[ray] = RayKind.lasting
  life[ray] = life[emitter] > 0 ? life[emitter] : LASTING_LIFE
  if (!wasLasting && ctype[ray] === 0) ctype[ray] = spectrum
  return wasLasting
}

/** Returns whether the beam goes on. One from instant conductor pierces what it has sparked. */
function strike(sim: Simulation, id: number, trigger: number, isFirstPixel: boolean) {
  const { type, ctype, tmp, x, y } = sim.fields
  if (type[id] === Type.STOR) {
    if (tmp[id] === 0) giveLife(sim, id, 10)
    else release(sim, id)
    return true
  }
  if (isClear(sim, id)) return true
  if (!isFirstPixel) sim.create(x[id], y[id], Type.SPRK)
  if (trigger !== Type.INST || type[id] !== Type.SPRK) return false
  return sim.elements.exists(ctype[id]) && isConductor(sim.elements.get(ctype[id]))
}

const shine: Beam = (sim, id, dx, dy, trigger) => {
  const { type, life, ctype, tmp, dcolour, x: xs, y: ys } = sim.fields
  let spectrum = 0
  let isBlack = false
  let isFirstPixel = true
  for (let x = Math.round(xs[id]) + dx, y = Math.round(ys[id]) + dy; isOnField(sim, x, y); x += dx, y += dy) {
    const other = sim.matterAt(x, y)
    if (other === undefined) {
      const ray = placeRay(sim, id, x, y, isBlack)
      if (ray !== undefined) ctype[ray] = spectrum
      if (ray !== undefined && life[id] > 0) life[ray] = life[id]
    } else if (type[other] === Type.BRAY) {
      if (isBlack) dcolour[other] = BLACK
      if (!meetRay(sim, id, other, spectrum, isFirstPixel)) return
    } else if (type[other] === Type.FILT) {
      spectrum = filtered(sim, other, spectrum)
      if (spectrum === 0 && tmp[other] !== FilterMode.none) return
      isBlack = dcolour[other] === BLACK
      giveLife(sim, other, FILTER_FLASH)
    } else if (!strike(sim, other, trigger, isFirstPixel)) return
    isFirstPixel = false
  }
}

function redden({ fields }: Simulation, ray: number, life: number) {
  fields.tmp[ray] = RayKind.red
  fields.life[ray] = life
}

/** A red beam wipes rays and storage, and sparks nothing. */
const wipe: Beam = (sim, id, dx, dy) => {
  const { type, tmp, dcolour, x: xs, y: ys } = sim.fields
  let isBlack = false
  for (let x = Math.round(xs[id]) + dx, y = Math.round(ys[id]) + dy; isOnField(sim, x, y); x += dx, y += dy) {
    const other = sim.matterAt(x, y)
    if (other === undefined) {
      const ray = placeRay(sim, id, x, y, isBlack)
      if (ray !== undefined) redden(sim, ray, RED_LIFE)
    } else if (type[other] === Type.BRAY) {
      if (isBlack) dcolour[other] = BLACK
      redden(sim, other, 1)
    } else if (type[other] === Type.FILT) {
      isBlack = dcolour[other] === BLACK
      giveLife(sim, other, RED_LIFE)
    } else if (type[other] === Type.STOR) {
      tmp[other] = 0
      giveLife(sim, other, 0)
    } else if (!isClear(sim, other)) return
  }
}

/** A `life` above 0 is the life of its rays. */
export const rayEmitter: BuiltInElement = {
  identifier: 'ARAY',
  type: Type.ARAY,
  description: 'Fires a ray away from the spark that touches it.',
  color: 0xffbb00,
  menuSection: 'electronics',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,

  reactions: [firing((sim, id, dx, dy, trigger) => (trigger === Type.PSCN ? wipe : shine)(sim, id, dx, dy, trigger))],
}
