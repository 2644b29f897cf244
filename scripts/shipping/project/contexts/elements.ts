import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createSimulationView } from '@siltkit/elements/pixi'
import { createWorld } from 'bitecs'
import { Container } from 'pixi.js'

export const world = createWorld()
export const sim = createSimulation(world, { elements: catalogue })
export const view = createSimulationView(world, { sim })
export const stage = new Container()
