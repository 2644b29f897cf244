import { brick } from './brick'
import { coal } from './coal'
import { glass } from './glass'
import { ice } from './ice'
import { plant } from './plant'
import { rime } from './rime'
import { wood } from './wood'

export const solids = [brick, coal, glass, ice, plant, rime, wood]
