const luaValue = (value) => (typeof value === 'string' ? `elem.DEFAULT_PT_${value}` : value)
const overBox = ([left, top, right, bottom], body) =>
  `for y = ${top}, ${bottom} do for x = ${left}, ${right} do ${body} end end`

function luaForFill({ fill, box, every = 1, phase = 0, set = {} }) {
  const writes = Object.entries(set).map(([field, value]) => `sim.partProperty(id, '${field}', ${luaValue(value)})`)
  const create = `local id = sim.partCreate(-1, x, y, ${luaValue(fill)}) if id >= 0 then ${writes.join(' ')} end`
  return overBox(box, `if (x + y) % ${every} == ${phase} then ${create} end`)
}

function luaForStep(step) {
  if ('fill' in step) return luaForFill(step)
  if ('setting' in step) return `sim.${step.setting}(${step.value})`
  return overBox(
    step.cells,
    'wall' in step ? `sim.wallMap(x, y, ${step.wall})` : `sim.pressure(x, y, ${step.pressure})`,
  )
}

/** The Lua that builds a scene. */
export const luaForScene = ({ setup }) => setup.map(luaForStep).join('\n')
