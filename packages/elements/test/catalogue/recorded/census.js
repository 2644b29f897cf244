import { setUpAsLua, setUpInSilt } from './set-up.js'

// A census has, for each element, its count and the sum of each of these fields, under keys such as 'WATR temp'.
const FIELDS = ['x', 'y', 'vx', 'vy', 'temp', 'life', 'ctype', 'tmp', 'tmp2']

export function censusInSilt(sim, experiment, seed) {
  setUpInSilt(sim, experiment, seed)
  for (let frame = 0; frame < experiment.frames; frame++) sim.step()
  const census = { pressure: sim.air.pressure.reduce((sum, value) => sum + Math.abs(value), 0) }
  for (const id of sim.all()) {
    const name = sim.elements.get(sim.fields.type[id]).identifier.replace('DEFAULT_PT_', '')
    for (const field of ['count', ...FIELDS])
      census[`${name} ${field}`] = (census[`${name} ${field}`] ?? 0) + (sim.fields[field]?.[id] ?? 1)
  }
  return census
}

/** A Lua script that does the same with each seed from 1, and prints each census as a line of JSON. */
export const censusAsLua = (experiment, runs) => `
local setUp = ${setUpAsLua(experiment)}
for seed = 1, ${runs} do
  setUp(seed)
  for _ = 1, ${experiment.frames} do sim.updateUpTo() end
  local census, entries = {}, {}
  local function add(key, value) census[key] = (census[key] or 0) + value end
  for x = 0, sim.XCELLS - 1 do for y = 0, sim.YCELLS - 1 do add('pressure', math.abs(sim.pressure(x, y))) end end
  for i in sim.parts() do
    local name = elem.property(sim.partProperty(i, 'type'), 'Identifier'):gsub('DEFAULT_PT_', '')
    add(name .. ' count', 1)
    for _, field in ipairs { ${FIELDS.map((name) => `'${name}'`)} } do add(name .. ' ' .. field, sim.partProperty(i, field)) end
  end
  for key, value in pairs(census) do entries[#entries + 1] = '"' .. key .. '":' .. value end
  print('{' .. table.concat(entries, ',') .. '}')
end`

/** The mean and the standard deviation of each figure that is ever other than 0. */
export function summarise(censuses) {
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length
  const keys = [...new Set(censuses.flatMap((census) => Object.keys(census).filter((key) => census[key] !== 0)))]
  return Object.fromEntries(
    keys.sort().map((key) => {
      const values = censuses.map((census) => census[key] ?? 0)
      const middle = mean(values)
      const spread = Math.sqrt(mean(values.map((value) => (value - middle) ** 2)))
      return [key, [Number(middle.toPrecision(6)), Number(spread.toPrecision(2))]]
    }),
  )
}

/** The figures whose means differ by over 4.5 standard errors, plus a thousandth for the rounding of floats. */
export function differencesOf(ours, ourRuns, theirs, theirRuns) {
  return Object.keys({ ...ours, ...theirs }).flatMap((key) => {
    const [[got, ourSpread], [wanted, theirSpread]] = [ours[key] ?? [0, 0], theirs[key] ?? [0, 0]]
    const error = Math.max(ourSpread, theirSpread) * Math.sqrt(1 / ourRuns + 1 / theirRuns)
    const margin = 4.5 * error + 0.001 * (Math.abs(wanted) + 1)
    return Math.abs(got - wanted) <= margin ? [] : [`${key} is ${got}, not ${wanted} ± ${margin.toPrecision(2)}`]
  })
}
