import { ember } from './ember'
import { fire } from './fire'
import { firework } from './firework'
import { gunpowder } from './gunpowder'

export const explosives = [ember, fire, firework, gunpowder]
