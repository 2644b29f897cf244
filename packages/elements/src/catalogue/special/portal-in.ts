import { type BuiltInElement, type Meeting, PixelMode, type Simulation } from '../../index'
import { unlink } from '../rules/bubbles'
import { channelOf } from '../rules/channel'
import { hasState } from '../rules/definitions'
import { elementOf } from '../rules/particle'
import { hasRoom, SIDE_X, SIDE_Y, SIDES, sendCopy, sendLoad, sideTowards } from '../rules/portal-store'
import { isLoose } from '../rules/pushing'
import { Type } from '../type'
import { isDark, type Orbit, portalLook, sparkle } from './portal-sparkles'

const INWARDS: Orbit = { outwards: -12, round: 2, nearestStart: 128, farthestStart: 255 }

function canTravel(sim: Simulation, id: number) {
  const element = elementOf(sim, id)
  return element.type === Type.SPRK || element.type === Type.STOR || isLoose(element)
}

function takeContent(sim: Simulation, channel: number, side: number, box: number) {
  const content = sim.fields.tmp[box]
  if (!sim.elements.exists(content) || !isLoose(sim.elements.get(content))) return
  if (sendLoad(sim, channel, side, box, content)) sim.set(box, 'tmp', Type.NONE)
}

/** Returns whether there was room. A spark leaves its conductor behind. */
function take(sim: Simulation, channel: number, side: number, other: number) {
  const { type, ctype } = sim.fields
  if (!hasRoom(sim, channel, side)) return false
  if (type[other] === Type.SOAP) unlink(sim, other)
  sendCopy(sim, channel, side, other)
  if (type[other] === Type.SPRK) sim.changeType(other, ctype[other])
  else sim.kill(other)
  return true
}

/** Takes what it can from one side. Returns whether that side makes the portal sparkle. */
function serve(sim: Simulation, channel: number, side: number, x: number, y: number) {
  const matter = sim.matterAt(x, y)
  if (matter !== undefined && sim.fields.type[matter] === Type.STOR) {
    takeContent(sim, channel, side, matter)
    return true
  }
  const other = matter !== undefined && canTravel(sim, matter) ? matter : sim.energyAt(x, y)
  return (other !== undefined && take(sim, channel, side, other)) || matter === undefined
}

function isWalledIn(sim: Simulation, x: number, y: number) {
  for (let side = 0; side < SIDES; side++) {
    const matter = sim.matterAt(x + SIDE_X[side], y + SIDE_Y[side])
    if (matter === undefined || canTravel(sim, matter)) return false
    if (sim.energyAt(x + SIDE_X[side], y + SIDE_Y[side]) !== undefined) return false
  }
  return true
}

const catchEnergy: Meeting<void> = (sim, id, other) => {
  const { tmp, x, y } = sim.fields
  if (!hasState(elementOf(sim, other), 'energy')) return
  tmp[id] = channelOf(sim, id)
  const side = sideTowards(Math.round(x[other]) - Math.round(x[id]), Math.round(y[other]) - Math.round(y[id]))
  take(sim, tmp[id], side, other)
}

/** `tmp` shows its channel. */
export const portalIn: BuiltInElement = {
  identifier: 'PRTI',
  type: Type.PRTI,
  description: 'Takes in particles and sparks. Its temperature picks the channel.',
  color: 0xeb5917,
  menuSection: 'special',
  state: 'solid',
  hotAir: -0.005,
  hardness: 0,
  heatConduct: 0,

  update(sim, id, x, y) {
    const channel = channelOf(sim, id)
    sim.fields.tmp[id] = channel
    let isAtWork = false
    for (let side = 0; side < SIDES; side++)
      if (serve(sim, channel, side, x + SIDE_X[side], y + SIDE_Y[side])) isAtWork = true
    sparkle(sim, id, isAtWork, INWARDS)
  },
  rest: { when: (sim, id, x, y) => isDark(sim, id) && isWalledIn(sim, x, y), watchesEnergy: true },
  onStruck: catchEnergy,
  ...portalLook(PixelMode.orbitsIn, 'fireRed'),
}
