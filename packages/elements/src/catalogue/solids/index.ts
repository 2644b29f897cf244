import { bizarreSolid } from './bizarre-solid'
import { breakableMetal } from './breakable-metal'
import { brick } from './brick'
import { ceramic } from './ceramic'
import { coal } from './coal'
import { dryIce } from './dry-ice'
import { filter } from './filter'
import { fourthShield } from './fourth-shield'
import { glass } from './glass'
import { gold } from './gold'
import { goo } from './goo'
import { heatConductor } from './heat-conductor'
import { ice } from './ice'
import { iron } from './iron'
import { nitrogenIce } from './nitrogen-ice'
import { plant } from './plant'
import { platinum } from './platinum'
import { quartz } from './quartz'
import { rime } from './rime'
import { rock } from './rock'
import { secondShield } from './second-shield'
import { secondSpawnPoint } from './second-spawn-point'
import { shield } from './shield'
import { solidPaste } from './solid-paste'
import { solidResist } from './solid-resist'
import { solidVirus } from './solid-virus'
import { spawnPoint } from './spawn-point'
import { sponge } from './sponge'
import { thirdShield } from './third-shield'
import { titanium } from './titanium'
import { vine } from './vine'
import { wax } from './wax'
import { wood } from './wood'

export const solids = [
  bizarreSolid,
  breakableMetal,
  brick,
  ceramic,
  coal,
  dryIce,
  filter,
  fourthShield,
  glass,
  gold,
  goo,
  heatConductor,
  ice,
  iron,
  nitrogenIce,
  plant,
  platinum,
  quartz,
  rime,
  rock,
  secondShield,
  secondSpawnPoint,
  shield,
  solidPaste,
  solidResist,
  solidVirus,
  spawnPoint,
  sponge,
  thirdShield,
  titanium,
  vine,
  wax,
  wood,
]
