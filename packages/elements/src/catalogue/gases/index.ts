import { bizarreGas } from './bizarre-gas'
import { boyleGas } from './boyle-gas'
import { carbonDioxide } from './carbon-dioxide'
import { causticGas } from './caustic-gas'
import { fog } from './fog'
import { gas } from './gas'
import { hydrogen } from './hydrogen'
import { nobleGas } from './noble-gas'
import { oxygen } from './oxygen'
import { plasma } from './plasma'
import { refrigerant } from './refrigerant'
import { smoke } from './smoke'
import { steam } from './steam'
import { virusGas } from './virus-gas'

export const gases = [
  bizarreGas,
  boyleGas,
  carbonDioxide,
  causticGas,
  fog,
  gas,
  hydrogen,
  nobleGas,
  oxygen,
  plasma,
  refrigerant,
  smoke,
  steam,
  virusGas,
]
