import { delay } from './delay'
import { gravityPump } from './gravity-pump'
import { heatSwitch } from './heat-switch'
import { liquidCrystal } from './liquid-crystal'
import { poweredBreakableClone } from './powered-breakable-clone'
import { poweredClone } from './powered-clone'
import { poweredPipe } from './powered-pipe'
import { poweredVoid } from './powered-void'
import { pump } from './pump'
import { storage } from './storage'

export const powered = [
  delay,
  gravityPump,
  heatSwitch,
  liquidCrystal,
  poweredBreakableClone,
  poweredClone,
  poweredPipe,
  poweredVoid,
  pump,
  storage,
]
