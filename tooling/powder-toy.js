import { spawnSync } from 'node:child_process'
import { copyFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const AUTORUN = `
local output = io.open('output', 'w')
function print(line) output:write(line, '\\n') end
local ok, problem = pcall(function()
  if fs.exists('save.cps') then assert(sim.loadStamp('save.cps', 0, 0)) end
  dofile('script.lua')
end)
output:close()
local ending = io.open('ending', 'w')
ending:write(ok and '' or tostring(problem))
ending:close()
os.exit(0)`

/** Runs Lua in a native Powder Toy, with no window and perhaps on a save, and returns the lines that it prints. */
export function runInPowderToy(binary, lua, save) {
  const folder = mkdtempSync(join(tmpdir(), 'silt-powder-toy-'))
  const read = (name) => readFileSync(join(folder, name), 'utf8')
  try {
    writeFileSync(join(folder, 'powder.pref'), JSON.stringify({ LuaHookTimeout: 3_600_000 }))
    writeFileSync(join(folder, 'autorun.lua'), AUTORUN)
    writeFileSync(join(folder, 'script.lua'), lua)
    if (save) copyFileSync(save, join(folder, 'save.cps'))
    const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' }
    const options = { cwd: folder, env, timeout: 900_000 }
    const { error } = spawnSync(resolve(binary), ['ddir', folder, 'disable-network', 'disable-bluescreen'], options)
    const problem =
      error?.message ?? (existsSync(join(folder, 'ending')) ? read('ending') : 'it needs a build with Lua')
    if (problem) throw new Error(`TPT_BIN (${binary}) did not run the script: ${problem}.`)
    return read('output').trimEnd().split('\n')
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Lua that prints the milliseconds that a step takes. */
export const timedLua = ({ setup, warmup, timed }) => `
${setup}
for _ = 1, ${warmup} do sim.updateUpTo() end
local start = os.clock()
for _ = 1, ${timed} do sim.updateUpTo() end
print((os.clock() - start) * 1000 / ${timed})`

/** The milliseconds that a step of the scene takes in a native Powder Toy. `setup` is Lua. */
export const timeInPowderToy = (binary, scene) => Number(runInPowderToy(binary, timedLua(scene)).at(-1))
