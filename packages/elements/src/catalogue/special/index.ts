import { blackHole } from './black-hole'
import { clone } from './clone'
import { diamond } from './diamond'

export const special = [blackHole, clone, diamond]
