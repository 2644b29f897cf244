import { brokenCoal } from './broken-coal'
import { brokenGlass } from './broken-glass'
import { dust } from './dust'
import { salt } from './salt'
import { sand } from './sand'
import { sawdust } from './sawdust'
import { silicon } from './silicon'
import { snow } from './snow'
import { stone } from './stone'

export const powders = [brokenCoal, brokenGlass, dust, salt, sand, sawdust, silicon, snow, stone]
