import { FAMILIES, randomCircuit } from './random-circuit.js'
import { randomPistons } from './random-pistons.js'

export const CIRCUIT_FAMILIES = [...Object.keys(FAMILIES), 'pistons']

export const circuitOf = (family, seed) => (family === 'pistons' ? randomPistons(seed) : randomCircuit(family, seed))
