// A set-up is `{ particles, settings, pressure }`, whose particles are `[x, y, element, fields]` in index order.
const MODES = {
  airMode: ['on', 'noPressure', 'noVelocity', 'off', 'frozen'],
  gravityMode: ['vertical', 'off', 'radial', 'custom'],
  edgeMode: ['void', 'solid', 'loop'],
}
const USUAL = { airMode: 'frozen', gravityMode: 'vertical', edgeMode: 'void', newtonianGravity: false }

/** Builds it on a field of Powder Toy's size. */
export function setUpInSilt(sim, { particles, settings, pressure = 0 }, seed) {
  sim.clear()
  sim.configure({ ...USUAL, ...settings })
  sim.random.seed(seed)
  sim.air.pressure.fill(pressure)
  for (const [x, y, element, fields = {}] of particles) sim.set(sim.create(x, y, element, 'force'), fields)
}

const luaValue = (value) => (typeof value === 'string' ? `elem.DEFAULT_PT_${value}` : value)

const luaParticle = ([x, y, element, fields = {}]) =>
  `put(${x}, ${y}, ${luaValue(element)}, {${Object.entries(fields).map(([name, value]) => `${name} = ${luaValue(value)}`)}})`

const luaSetting = ([name, value]) => `sim.${name}(${MODES[name]?.indexOf(value) ?? value})`

/** A Lua function of the seed that does the same. */
export const setUpAsLua = ({ particles, settings, pressure = 0 }) => `function(seed)
  local function put(x, y, element, fields)
    local index = sim.partCreate(-3, x, y, element)
    for name, value in pairs(fields) do sim.partProperty(index, name, value) end
  end
  sim.clearSim() ${Object.entries({ ...USUAL, ...settings })
    .map(luaSetting)
    .join(' ')}
  sim.randomSeed(seed * 2654435761 % 2^31, seed * 40503 + 77, 123456789, 987654321)
  sim.pressure(0, 0, sim.XCELLS, sim.YCELLS, ${pressure})
  ${particles.map(luaParticle).join('\n')}
end`
