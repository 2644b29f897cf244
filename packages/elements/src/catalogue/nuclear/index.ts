import { antimatter } from './antimatter'
import { brokenVibranium } from './broken-vibranium'
import { electron } from './electron'
import { exoticMatter } from './exotic-matter'
import { graviton } from './graviton'
import { heavyWater } from './heavy-water'
import { isotope } from './isotope'
import { neutron } from './neutron'
import { photon } from './photon'
import { plutonium } from './plutonium'
import { polonium } from './polonium'
import { proton } from './proton'
import { singularity } from './singularity'
import { solidIsotope } from './solid-isotope'
import { uranium } from './uranium'
import { vibranium } from './vibranium'
import { warp } from './warp'

export const nuclear = [
  antimatter,
  brokenVibranium,
  electron,
  exoticMatter,
  graviton,
  heavyWater,
  isotope,
  neutron,
  photon,
  plutonium,
  polonium,
  proton,
  singularity,
  solidIsotope,
  uranium,
  vibranium,
  warp,
]
