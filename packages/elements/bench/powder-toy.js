import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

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

const luaForScene = ({ setup, warmup, timed }) => `
pcall(function()
  ${setup.map(luaForStep).join('\n')}
  for _ = 1, ${warmup} do sim.updateUpTo() end
  local start = os.clock()
  for _ = 1, ${timed} do sim.updateUpTo() end
  local milliseconds = (os.clock() - start) * 1000 / ${timed}
  local file = io.open('result', 'w')
  file:write(milliseconds)
  file:close()
end)
os.exit(0)`

/** The milliseconds that a step of the scene takes in a native Powder Toy, which runs with no window. */
export function timeInPowderToy(binary, scene) {
  const folder = mkdtempSync(join(tmpdir(), 'silt-bench-'))
  try {
    writeFileSync(join(folder, 'powder.pref'), JSON.stringify({ LuaHookTimeout: 3_600_000 }))
    writeFileSync(join(folder, 'autorun.lua'), luaForScene(scene))
    const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' }
    const options = { cwd: folder, env, timeout: 300_000 }
    const { error } = spawnSync(resolve(binary), ['ddir', folder, 'disable-network', 'disable-bluescreen'], options)
    if (error || !existsSync(join(folder, 'result')))
      throw new Error(
        `TPT_BIN (${binary}) did not run ${scene.name}: ${error?.message ?? 'it needs a build with Lua'}.`,
      )
    return Number(readFileSync(join(folder, 'result'), 'utf8'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
