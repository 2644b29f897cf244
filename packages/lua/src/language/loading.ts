import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import { FileError } from '../system/files/file-error'
import { LuaError } from '../vm/errors'
import type { Native } from '../vm/values'
import { translate } from './compile'

const LOADING = `
  local translate, read = ...
  local loadChunk, setfenv, pcall, type, error = loadstring, setfenv, pcall, type, error
  local concat, find, sub = table.concat, string.find, string.sub

  local function gather(reader)
    local pieces = {}
    for piece in reader do
      if piece == '' then break end
      pieces[#pieces + 1] = piece
    end
    return concat(pieces)
  end

  local function load(source, name, mode, environment)
    if type(source) == 'function' then
      local isRead, text = pcall(gather, source)
      if not isRead then return nil, text end
      source, name = text, name or '=(load)'
    elseif type(source) ~= 'string' and type(source) ~= 'number' then
      error("bad argument #1 to 'load' (string expected, got " .. type(source) .. ')', 2)
    end
    if mode and not find(mode, 't') then return nil, 'attempt to load chunk with wrong mode' end
    name = name or sub(source, 1, 80)
    local chunk, problem = translate(source, name)
    if chunk then chunk, problem = loadChunk(chunk, name) end
    if not chunk then return nil, problem end
    return type(environment) == 'table' and setfenv(chunk, environment) or chunk
  end

  local function loadfile(path, mode, environment)
    local source, problem = read(path)
    if not source then return nil, problem end
    return load(source, '@' .. path, mode, environment)
  end

  local function dofile(path)
    local chunk, problem = loadfile(path)
    if not chunk then error(problem, 0) end
    return chunk()
  end

  return load, loadfile, dofile`

/** `load`, `loadstring`, `loadfile` and `dofile`: source text only, and files from the private folder only. */
export function installLoading({ vm, define, folder }: Host) {
  const translateSource: Native = (args) => {
    vm.checkTime()
    try {
      return translate(vm, args.bytes(1), args.string(2))
    } catch (error) {
      if (error instanceof LuaError && !error.stopped) return [null, error.message]
      throw error
    }
  }

  const read: Native = (args) => {
    try {
      return folder.read(args.string(1))
    } catch (error) {
      if (error instanceof FileError) return [null, `cannot open ${args.string(1)}: ${error.reason}`]
      throw error
    }
  }

  const [load, loadfile, dofile] = vm.evaluate(LOADING, translateSource, read)
  define('_G', { load, loadstring: load, loadfile, dofile })
  define('string', unavailable('string', ['dump'], 'bytecode cannot be loaded'))
}
