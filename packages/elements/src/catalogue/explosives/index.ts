import { bomb } from './bomb'
import { coldExplosive } from './cold-explosive'
import { coldFlame } from './cold-flame'
import { demolitionBomb } from './demolition-bomb'
import { ember } from './ember'
import { fire } from './fire'
import { firework } from './firework'
import { fuse } from './fuse'
import { fusePowder } from './fuse-powder'
import { gunpowder } from './gunpowder'
import { ignitionCord } from './ignition-cord'
import { lightning } from './lightning'
import { liquidRubidium } from './liquid-rubidium'
import { lithium } from './lithium'
import { nitroglycerin } from './nitroglycerin'
import { plasticExplosive } from './plastic-explosive'
import { rocket } from './rocket'
import { rubidium } from './rubidium'
import { thermite } from './thermite'
import { thunder } from './thunder'
import { tnt } from './tnt'

export const explosives = [
  bomb,
  coldExplosive,
  coldFlame,
  demolitionBomb,
  ember,
  fire,
  firework,
  fuse,
  fusePowder,
  gunpowder,
  ignitionCord,
  lightning,
  liquidRubidium,
  lithium,
  nitroglycerin,
  plasticExplosive,
  rocket,
  rubidium,
  thermite,
  thunder,
  tnt,
]
