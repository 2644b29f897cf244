import { acid } from './acid'
import { distilledWater } from './distilled-water'
import { lava } from './lava'
import { liquidOxygen } from './liquid-oxygen'
import { liquidRefrigerant } from './liquid-refrigerant'
import { oil } from './oil'
import { saltWater } from './salt-water'
import { water } from './water'

export const liquids = [acid, distilledWater, lava, liquidOxygen, liquidRefrigerant, oil, saltWater, water]
