import { acid } from './acid'
import { base } from './base'
import { bizarreLiquid } from './bizarre-liquid'
import { carbonatedWater } from './carbonated-water'
import { diesel } from './diesel'
import { distilledWater } from './distilled-water'
import { freezeWater } from './freeze-water'
import { gel } from './gel'
import { glowFluid } from './glow-fluid'
import { lava } from './lava'
import { liquidNitrogen } from './liquid-nitrogen'
import { liquidOxygen } from './liquid-oxygen'
import { liquidRefrigerant } from './liquid-refrigerant'
import { mercury } from './mercury'
import { moltenWax } from './molten-wax'
import { oil } from './oil'
import { paste } from './paste'
import { resist } from './resist'
import { saltWater } from './salt-water'
import { soap } from './soap'
import { virus } from './virus'
import { water } from './water'

export const liquids = [
  acid,
  base,
  bizarreLiquid,
  carbonatedWater,
  diesel,
  distilledWater,
  freezeWater,
  gel,
  glowFluid,
  lava,
  liquidNitrogen,
  liquidOxygen,
  liquidRefrigerant,
  mercury,
  moltenWax,
  oil,
  paste,
  resist,
  saltWater,
  soap,
  virus,
  water,
]
