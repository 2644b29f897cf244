// Prints the milliseconds of a step. Each language gets a process of its own.
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createLua } from '@siltkit/lua'
import { createWorld } from 'bitecs'
import { IN_LUA, inTypeScript, TIMED, WARM_UP } from './element.js'

const world = createWorld()
const sim = createSimulation(world, { elements: catalogue, seed: 1 })
if (process.argv[2] === 'Lua') createLua(world, { sim }).load('moss.lua', IN_LUA)
else inTypeScript(sim)

for (let frame = 0; frame < WARM_UP; frame++) sim.step()
const start = performance.now()
for (let frame = 0; frame < TIMED; frame++) sim.step()
console.log((performance.now() - start) / TIMED)
