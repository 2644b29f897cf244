import { accelerator } from './accelerator'
import { damageBomb } from './damage-bomb'
import { decelerator } from './decelerator'
import { forceRay } from './force-ray'
import { frame } from './frame'
import { gravityBomb } from './gravity-bomb'
import { pipe } from './pipe'
import { piston } from './piston'
import { repeller } from './repeller'

export const force = [accelerator, damageBomb, decelerator, forceRay, frame, gravityBomb, pipe, piston, repeller]
