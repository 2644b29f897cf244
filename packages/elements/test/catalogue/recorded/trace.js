import { crc32 } from 'node:zlib'
import { setUpAsLua, setUpInSilt } from './set-up.js'

// A trace has a list of rows for each frame: a particle's index, these fields, and last its temperature.
const FIELDS = ['type', 'x', 'y', 'life', 'ctype', 'tmp', 'tmp2', 'tmp3', 'tmp4', 'dcolour']
const FRAMES = 40

export function traceInSilt(sim, particles, seed = 1) {
  setUpInSilt(sim, { particles }, seed)
  const rowOf = (id) => [sim.indexOf(id), ...FIELDS.map((name) => sim.fields[name][id] | 0), sim.fields.temp[id]]
  return Array.from({ length: FRAMES }, () => {
    sim.step()
    return sim.all().map(rowOf)
  })
}

/** A Lua script that does the same, and prints a line for each frame. */
export const traceAsLua = (particles, seed) => `
local setUp = ${setUpAsLua({ particles })}
setUp(${seed})
for _ = 1, ${FRAMES} do
  sim.updateUpTo()
  local rows = {}
  for i in sim.parts() do
    rows[#rows + 1] = table.concat({ i, ${[...FIELDS, 'temp'].map((name) => `sim.partProperty(i, "${name}")`)} }, ",")
  end
  print("[[" .. table.concat(rows, "],[") .. "]]")
end`

export function parseTraces(lines) {
  const asRow = (row) => row.map((value, place) => (place <= FIELDS.length ? value | 0 : value))
  const frames = lines.map((line) => JSON.parse(line).map(asRow))
  return Array.from({ length: frames.length / FRAMES }, (_, n) => frames.slice(n * FRAMES, (n + 1) * FRAMES))
}

/** Three characters that stand for all of a frame but its temperatures, whose last bits are free to differ. */
export const digestOf = (rows) =>
  (crc32(Int32Array.from(rows.flatMap((row) => row.slice(0, -1)))) % 36 ** 3).toString(36).padStart(3, '0')
