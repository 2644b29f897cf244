// Times an element with an update hook on 10,000 particles, and Powder Toy beside it when TPT_BIN names its binary.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { timeInPowderToy } from '@siltkit/tooling/powder-toy'
import { median } from '@siltkit/tooling/timing'
import { IN_LUA, TIMED, WARM_UP } from './element.js'

const ROUNDS = 3
const binary = process.env.TPT_BIN
const timer = fileURLToPath(new URL('time-element.js', import.meta.url))
const scene = { name: 'the scripted element', setup: IN_LUA, warmup: WARM_UP, timed: TIMED }

const inSilt = (language) => Number(execFileSync(process.execPath, [timer, language]))
const rounds = Array.from({ length: ROUNDS }, () => [
  inSilt('Lua'),
  inSilt('TypeScript'),
  binary && timeInPowderToy(binary, scene),
])
const [lua, typeScript, theirs] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])))
const figures = (time) => `${time.toFixed(2)} ms${binary ? `, ${(time / theirs).toFixed(2)} times Powder Toy's` : ''}`

console.log(`A step of 10,000 particles with an update hook, the median of ${ROUNDS} rounds.`)
console.log(binary ? `Powder Toy, LuaJIT   ${theirs.toFixed(2)} ms` : 'Set TPT_BIN to time Powder Toy too.')
console.log(`Silt, Lua            ${figures(lua)}`)
console.log(`Silt, TypeScript     ${figures(typeScript)}`)
