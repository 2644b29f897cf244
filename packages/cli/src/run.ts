import { createLoop } from '@siltkit/core'
import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createLua, LuaError } from '@siltkit/lua'
import { createWorld } from 'bitecs'
import { encode } from 'fast-png'
import { aNumber, aPath, type Command, readArguments } from './command'
import { messageOf, UsageError } from './errors'
import { expectWritable, readFile, writeFile } from './files'
import { complain, emit, say } from './output'
import { createProgress } from './progress'
import { readSaveFile, type SaveFile, saverTo } from './save-files'

const FLAGS = {
  frames: aNumber('a whole number from 0 up', (value) => Number.isSafeInteger(value) && value >= 0),
  seed: aNumber('a number', Number.isFinite),
  timeout: aNumber('a number of seconds above 0', (value) => value > 0),
  png: aPath,
  load: aPath,
  save: aPath,
}

/** Loading a mod replaces one of the same name, so a file that is given again is numbered. */
function readScripts(paths: readonly string[]) {
  return paths.map((path, place) => {
    const earlier = paths.slice(0, place).filter((other) => other === path).length
    return { name: earlier > 0 ? `${path} (${earlier + 1})` : path, source: readFile(path) }
  })
}

function createSession(seed: number | undefined, opened: SaveFile | undefined) {
  const outcome = { hasFailed: false, exitCode: undefined as number | undefined }

  function onError(error: unknown, source: string) {
    outcome.hasFailed = true
    complain(`${messageOf(error)} (in ${source})`)
  }

  function onExit(code: number) {
    outcome.exitCode = code
  }

  const world = createWorld()
  const sim = createSimulation(world, { elements: catalogue, seed, onError, ...opened?.field })

  function reloadSave() {
    const { paused } = sim
    opened?.loadInto(sim)
    // A file that was saved while paused still runs.
    sim.paused = paused
  }

  reloadSave()
  const lua = createLua(world, {
    sim,
    seed,
    onError,
    onExit,
    reloadSave,
    write: emit,
    print: (values) => say(values.join('\t')),
  })
  return { sim, lua, loop: createLoop(world, { onError }).use(sim, lua), outcome }
}

/** `silt run`. */
export const run: Command = (args) => {
  const { files, flags } = readArguments(args, FLAGS)
  const { frames = 0, timeout = Number.POSITIVE_INFINITY, png } = flags
  if (files.length === 0 && !flags.load) throw new UsageError('run needs a Lua file, or --load. See silt --help.')
  const scripts = readScripts(files)
  if (png) expectWritable(png)
  const save = flags.save ? saverTo(flags.save) : undefined

  const { sim, lua, loop, outcome } = createSession(flags.seed, flags.load ? readSaveFile(flags.load) : undefined)
  const progress = createProgress()
  const stopReporting = sim.listen('afterstep', () => progress.report(() => `frame ${sim.frame}`))
  try {
    for (const { name, source } of scripts)
      if (outcome.exitCode === undefined) lua.load(name, source, { timeLimit: timeout })
  } catch (error) {
    if (!(error instanceof LuaError)) throw error
    complain(error.message)
    return 1
  }
  stopReporting()

  for (let frame = 1; frame <= frames && outcome.exitCode === undefined; frame++) {
    loop.step()
    progress.report(() => `frame ${frame} of ${frames}`)
  }
  progress.end()
  save?.(sim)
  if (png) {
    const { width, height, data } = lua.picture()
    writeFile(png, encode({ width, height, data }))
  }
  return outcome.exitCode || Number(outcome.hasFailed)
}
