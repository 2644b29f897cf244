import { isotope } from './isotope'
import { neutron } from './neutron'
import { photon } from './photon'
import { solidIsotope } from './solid-isotope'

export const nuclear = [isotope, neutron, photon, solidIsotope]
