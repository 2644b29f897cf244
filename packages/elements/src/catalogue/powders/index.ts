import { antiAir } from './anti-air'
import { brokenCoal } from './broken-coal'
import { brokenElectronics } from './broken-electronics'
import { brokenGlass } from './broken-glass'
import { brokenMetal } from './broken-metal'
import { clayDust } from './clay-dust'
import { concrete } from './concrete'
import { deadYeast } from './dead-yeast'
import { dust } from './dust'
import { freezePowder } from './freeze-powder'
import { gravityDust } from './gravity-dust'
import { powderedQuartz } from './powdered-quartz'
import { salt } from './salt'
import { sand } from './sand'
import { sawdust } from './sawdust'
import { seed } from './seed'
import { silicon } from './silicon'
import { snow } from './snow'
import { stone } from './stone'
import { yeast } from './yeast'

export const powders = [
  antiAir,
  brokenCoal,
  brokenElectronics,
  brokenGlass,
  brokenMetal,
  clayDust,
  concrete,
  deadYeast,
  dust,
  freezePowder,
  gravityDust,
  powderedQuartz,
  salt,
  sand,
  sawdust,
  seed,
  silicon,
  snow,
  stone,
  yeast,
]
