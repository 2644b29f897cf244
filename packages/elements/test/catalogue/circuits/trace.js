import { crc32 } from 'node:zlib'

// A trace has a list of rows for each frame: a particle's index, these fields, and last its temperature.
export const FIELDS = ['type', 'x', 'y', 'life', 'ctype', 'tmp', 'tmp2', 'tmp3', 'tmp4', 'dcolour']
export const FRAMES = 40

/** Runs a circuit on a field of Powder Toy's size, whose air is frozen. */
export function traceInSilt(sim, circuit) {
  sim.clear()
  for (const [x, y, element, fields] of circuit) sim.set(sim.create(x, y, element, 'force'), fields)
  const rowOf = (id) => [sim.indexOf(id), ...FIELDS.map((name) => sim.fields[name][id] | 0), sim.fields.temp[id]]
  return Array.from({ length: FRAMES }, () => {
    sim.step()
    return sim.all().map(rowOf)
  })
}

const luaValue = (value) => (typeof value === 'string' ? `elem.DEFAULT_PT_${value}` : value)

const luaParticle = ([x, y, element, fields]) =>
  `put(${x}, ${y}, ${luaValue(element)}, {${Object.entries(fields).map(([name, value]) => `${name} = ${luaValue(value)}`)}})`

/** A Lua script that does the same for each circuit, and prints a line for each frame. */
export const traceAsLua = (circuits, seed) => `
local function put(x, y, element, fields)
  local index = sim.partCreate(-3, x, y, element)
  for name, value in pairs(fields) do sim.partProperty(index, name, value) end
end
local function trace(build)
  sim.clearSim() sim.airMode(4) sim.randomSeed(${seed}, 2, 3, 4)
  build()
  for _ = 1, ${FRAMES} do
    sim.updateUpTo()
    local rows = {}
    for i in sim.parts() do
      rows[#rows + 1] = table.concat({ i, ${[...FIELDS, 'temp'].map((name) => `sim.partProperty(i, "${name}")`)} }, ",")
    end
    print("[[" .. table.concat(rows, "],[") .. "]]")
  end
end
${circuits.map((circuit) => `trace(function()\n${circuit.map(luaParticle).join('\n')}\nend)`).join('\n')}
`

export function parseTraces(output) {
  const asRow = (row) => row.map((value, place) => (place <= FIELDS.length ? value | 0 : value))
  const frames = output.trim().split('\n')
  return Array.from({ length: frames.length / FRAMES }, (_, n) =>
    frames.slice(n * FRAMES, (n + 1) * FRAMES).map((line) => JSON.parse(line).map(asRow)),
  )
}

/** Three characters that stand for all of a frame but its temperatures, whose last bits are free to differ. */
export const digestOf = (rows) =>
  (crc32(Int32Array.from(rows.flatMap((row) => row.slice(0, -1)))) % 36 ** 3).toString(36).padStart(3, '0')

/** A mean temperature that changes when heat is in the wrong place. */
export const warmthOf = (rows) => rows.reduce((sum, row) => sum + row.at(-1) * (row[0] % 3), 0) / rows.length
