import { type BuiltInElement, PixelMode, type Rule, type Simulation } from '../../index'
import { BoltRole, growBolt } from '../rules/bolt'
import { glow, setColour } from '../rules/colour'
import { anyAngle } from '../rules/fireworks'
import { cos, sin } from '../rules/motion'
import { vanish } from '../rules/particle'
import { strike } from '../rules/striking'
import { Type } from '../type'

const LARGEST = 55
const USUAL_SIZE = 30
/** Under a weaker pull than this, chance makes up the rest. */
const LEAST_PULL = 0.04

const isWaiting = (role: number) => role === BoltRole.bends + 1 || role === BoltRole.forks + 1
const isFading = (role: number) => role > BoltRole.faded && role <= BoltRole.body + 1

/** In whole degrees, anticlockwise from the right. */
function headingOfGravity(sim: Simulation, x: number, y: number) {
  const down = sim.gravityAt(x, y, 1, 1)
  const shortfall = Math.max(0, LEAST_PULL - Math.sqrt(down.x * down.x + down.y * down.y))
  const angle = anyAngle(sim)
  const radians = Math.atan2(-down.y - shortfall * sin(angle), down.x + shortfall * cos(angle))
  return Math.trunc(Math.fround((radians * 180) / Math.PI))
}

const advance: Rule<boolean> = (sim, id, x, y) => {
  const { tmp2, life } = sim.fields
  strike(sim, id, x, y)
  if (isWaiting(tmp2[id]) || isFading(tmp2[id])) tmp2[id]--
  else if (tmp2[id] === BoltRole.faded || life[id] <= 1) return vanish(sim, id)
  else growBolt(sim, id, x, y)
  return false
}

/** `life` is the size of the bolt, `tmp` its heading in degrees, and `tmp2` the part that this pixel plays in it. */
export const lightning: BuiltInElement = {
  identifier: 'LIGH',
  type: Type.LIGH,
  description: 'A branching bolt that heats and sparks what it strikes.',
  color: 0xffffc0,
  menuSection: 'explosives',
  state: 'solid',
  hardness: 1,
  heatConduct: 0,

  create(sim, id, x, y, variant) {
    const { life, temp, tmp, tmp2 } = sim.fields
    life[id] = variant < 0 ? USUAL_SIZE : Math.min(variant, LARGEST)
    temp[id] = 150 * life[id]
    tmp[id] = (headingOfGravity(sim, x, y) + sim.random.between(-20, 20) + 360) % 360
    tmp2[id] = BoltRole.start
  },
  editing: {
    brushVariant: (radiusX, radiusY) => Math.min(radiusX + radiusY, LARGEST),
    brushInterval: (size) => Math.max(1, size >> 2),
  },
  update: advance,
  graphics(_sim, _id, look) {
    look.mode |= PixelMode.glow | PixelMode.fireAdd | PixelMode.decorateFire
    setColour(look, 0xebf5ff)
    glow(look, 120)
    return true
  },
}
