import { blackHole } from './black-hole'
import { breakableClone } from './breakable-clone'
import { clone } from './clone'
import { converter } from './converter'
import { diamond } from './diamond'
import { equalVelocity } from './equal-velocity'
import { fighter } from './fighter'
import { lolz } from './lolz'
import { love } from './love'
import { portalIn } from './portal-in'
import { portalOut } from './portal-out'
import { secondStickman } from './second-stickman'
import { steamTrain } from './steam-train'
import { stickman } from './stickman'
import { tron } from './tron'
import { vacuum } from './vacuum'
import { vent } from './vent'
import { voidDrain } from './void-drain'
import { whiteHole } from './white-hole'

export const special = [
  blackHole,
  breakableClone,
  clone,
  converter,
  diamond,
  equalVelocity,
  fighter,
  lolz,
  love,
  portalIn,
  portalOut,
  secondStickman,
  steamTrain,
  stickman,
  tron,
  vacuum,
  vent,
  voidDrain,
  whiteHole,
]
