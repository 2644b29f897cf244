import { type BuiltInElement, type Look, PixelMode, type Rule, type Simulation } from '../../index'
import { glow } from '../rules/colour'
import { clamp } from '../rules/particle'
import { Type } from '../type'
import { chooseHeading, STEP_X, STEP_Y } from './tron-steering'

/** The bits of `tmp`, which also holds the heading and the hue. */
const Bit = { head: 1, neverGrows: 2, waits: 4, neverFades: 8, crashed: 16, steady: 1 << 16 } as const
const HEADING_SHIFT = 5
const HUE_SHIFT = 11
const HUE = 31 << HUE_SHIFT
const LAST_HUE = 22

const PASSED_TO_HEAD = Bit.neverGrows | Bit.neverFades | Bit.steady | HUE
const KEPT_BY_TAIL = Bit.neverFades | Bit.crashed | HUE

const FIRST_LENGTH = 4
const FRESH_HEAD = 5
const GROWS_AT = 100

function passOn(sim: Simulation, id: number, head: number, heading: number) {
  const { life, ctype, tmp, tmp2 } = sim.fields
  if (life[id] >= GROWS_AT) {
    life[id] = FRESH_HEAD
    if (!(tmp[id] & Bit.neverGrows)) tmp2[id]++
  }
  const isStillToAct = (sim.indexOf(head) ?? 0) > (sim.indexOf(id) ?? 0)
  tmp[head] = Bit.head | (heading << HEADING_SHIFT) | (tmp[id] & PASSED_TO_HEAD) | (isStillToAct ? Bit.waits : 0)
  ctype[head] = ctype[id]
  tmp2[head] = tmp2[id]
  life[head] = life[id] + 2
}

/** The head makes a new head in the next pixel, and stays behind as tail. */
const ride: Rule<void> = (sim, id, x, y) => {
  const { life, tmp, tmp2 } = sim.fields
  const heading = chooseHeading(sim, x, y, (tmp[id] >> HEADING_SHIFT) & 3, tmp2[id], (tmp[id] & Bit.steady) !== 0)
  const head = sim.create(x + STEP_X[heading], y + STEP_Y[heading], Type.TRON)
  if (head === undefined) tmp[id] |= Bit.crashed
  else passOn(sim, id, head, heading)
  life[id] = tmp2[id]
  tmp[id] &= KEPT_BY_TAIL
}

/** A channel is full within 60 degrees of its own hue, and fades out over the next 60. */
const channelAt = (degrees: number, own: number) =>
  Math.trunc(255 * clamp(Math.abs(((degrees - own + 360) % 360) - 180) / 60 - 1, 0, 1))

function setHue(look: Look, degrees: number) {
  look.red = channelAt(degrees, 0)
  look.green = channelAt(degrees, 120)
  look.blue = channelAt(degrees, 240)
}

/** `tmp2` is the length of the tail, and how far the head sees. A head's `life` counts towards the next growth. */
export const tron: BuiltInElement = {
  identifier: 'TRON',
  type: Type.TRON,
  description: 'A light cycle that steers round obstacles as its tail grows.',
  color: 0xa9ff00,
  menuSection: 'special',
  state: 'solid',
  flags: ['lifeCountsDown', 'diesWithoutLife'],
  hardness: 0,
  heatConduct: 40,
  starts: { temp: 0 },

  create({ fields, random }, id) {
    const hue = random.between(0, 359)
    fields.tmp[id] = Bit.head | (random.between(0, 3) << HEADING_SHIFT) | (hue << (HUE_SHIFT - 4))
    fields.tmp2[id] = FIRST_LENGTH
    fields.life[id] = FRESH_HEAD
  },
  update(sim, id, x, y) {
    const { life, tmp } = sim.fields
    if (tmp[id] & Bit.waits) tmp[id] &= ~Bit.waits
    else if (tmp[id] & Bit.head) ride(sim, id, x, y)
    else if (tmp[id] & Bit.neverFades) life[id]++
  },
  graphics({ fields: { life, tmp, tmp2 } }, id, look) {
    setHue(look, 16 * Math.min((tmp[id] & HUE) >> HUE_SHIFT, LAST_HUE))
    if (tmp[id] & Bit.head) look.mode |= PixelMode.glow
    if (tmp[id] & Bit.crashed) {
      look.mode |= PixelMode.flare | PixelMode.fireAdd
      glow(look, 255)
    }
    if (tmp[id] & Bit.head || life[id] >= tmp2[id]) return
    look.mode = (look.mode & ~PixelMode.flat) | PixelMode.blend
    look.alpha = Math.trunc((255 * life[id]) / tmp2[id])
  },
}
