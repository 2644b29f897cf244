import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

const timedLua = ({ setup, warmup, timed }) => `
pcall(function()
  ${setup}
  for _ = 1, ${warmup} do sim.updateUpTo() end
  local start = os.clock()
  for _ = 1, ${timed} do sim.updateUpTo() end
  local milliseconds = (os.clock() - start) * 1000 / ${timed}
  local file = io.open('result', 'w')
  file:write(milliseconds)
  file:close()
end)
os.exit(0)`

/** The milliseconds that a step of the scene takes in a native Powder Toy, which runs with no window. `setup` is Lua. */
export function timeInPowderToy(binary, scene) {
  const folder = mkdtempSync(join(tmpdir(), 'silt-bench-'))
  try {
    writeFileSync(join(folder, 'powder.pref'), JSON.stringify({ LuaHookTimeout: 3_600_000 }))
    writeFileSync(join(folder, 'autorun.lua'), timedLua(scene))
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
