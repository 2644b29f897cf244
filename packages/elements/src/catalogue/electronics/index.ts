import { battery } from './battery'
import { coldThermistor } from './cold-thermistor'
import { duplicatorRay } from './duplicator-ray'
import { electrode } from './electrode'
import { electromagneticPulse } from './electromagnetic-pulse'
import { hotThermistor } from './hot-thermistor'
import { instantConductor } from './instant-conductor'
import { insulatedWire } from './insulated-wire'
import { insulator } from './insulator'
import { metal } from './metal'
import { nSilicon } from './n-silicon'
import { pSilicon } from './p-silicon'
import { particleRay } from './particle-ray'
import { ray } from './ray'
import { rayEmitter } from './ray-emitter'
import { spark } from './spark'
import { switchGate } from './switch-gate'
import { teslaCoil } from './tesla-coil'
import { tungsten } from './tungsten'
import { wifi } from './wifi'
import { wireworld } from './wireworld'

export const electronics = [
  battery,
  coldThermistor,
  duplicatorRay,
  electrode,
  electromagneticPulse,
  hotThermistor,
  instantConductor,
  insulatedWire,
  insulator,
  metal,
  nSilicon,
  pSilicon,
  particleRay,
  ray,
  rayEmitter,
  spark,
  switchGate,
  teslaCoil,
  tungsten,
  wifi,
  wireworld,
]
