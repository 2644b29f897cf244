import { causticGas } from './caustic-gas'
import { fog } from './fog'
import { gas } from './gas'
import { oxygen } from './oxygen'
import { plasma } from './plasma'
import { refrigerant } from './refrigerant'
import { smoke } from './smoke'
import { steam } from './steam'

export const gases = [causticGas, fog, gas, oxygen, plasma, refrigerant, smoke, steam]
