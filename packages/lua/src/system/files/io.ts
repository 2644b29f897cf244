import type { Host } from '../../host/host'
import { unavailable } from '../../host/natives'
import type { Args } from '../../vm/args'
import type { LuaClass } from '../../vm/classes'
import { ArgumentError } from '../../vm/errors'
import type { Native, Pushable } from '../../vm/values'
import { attempt } from './file-error'
import { createStandardStreams } from './standard-streams'
import { openStream, type Stream } from './stream'

const IO = `
  local methods = ...
  local open, kindOf, read, write, close, flush = io.open, io.type, methods.read, methods.write, methods.close, methods.flush
  local error, unpack = error, unpack
  local current = { r = io.stdin, w = io.stdout }

  local function opened(path, mode, name)
    local file, problem = open(path, mode)
    return file or error("bad argument #1 to '" .. name .. "' (" .. problem .. ')', 3)
  end

  local function chooser(mode, name)
    return function(file)
      if file ~= nil then current[mode] = kindOf(file) and file or opened(file, mode, name) end
      return current[mode]
    end
  end

  local function linesOf(file, closes, ...)
    local formats = { ... }
    local function checked(first, ...)
      if first ~= nil then return first, ... end
      if ... then error(..., 0) end
      if closes then close(file) end
    end
    return function() return checked(read(file, unpack(formats))) end
  end

  io.input, io.output = chooser('r', 'input'), chooser('w', 'output')
  function io.read(...) return read(current.r, ...) end
  function io.write(...) return write(current.w, ...) end
  function io.flush() return flush(current.w) end
  function io.close(file) return close(file or current.w) end
  function io.lines(path, ...) return linesOf(path and opened(path, 'r', 'lines') or current.r, path, ...) end
  function methods.lines(file, ...) return linesOf(file, false, ...) end`

function formatAt(args: Args, position: number) {
  if (args.type(position) === 'number') return args.integer(position)
  const letter = args.string(position, 'l').replace('*', '')[0]
  if (letter === 'a' || letter === 'l' || letter === 'L' || letter === 'n') return letter
  throw new ArgumentError(position, 'invalid format')
}

function read(stream: Stream, args: Args) {
  const results: Pushable[] = []
  for (let position = 2; position <= Math.max(2, args.count()) && results.at(-1) !== null; position++)
    results.push(stream.read(formatAt(args, position)))
  return results
}

function seek(stream: Stream, args: Args) {
  const from = args.string(2, 'cur')
  if (from !== 'set' && from !== 'cur' && from !== 'end') throw new ArgumentError(2, `invalid option '${from}'`)
  return stream.seek(from, args.integer(3, 0))
}

/** The `io` table, and the part of `os` that deals with files. */
export function installIo(host: Host) {
  const { vm, define, folder } = host
  const standard = createStandardStreams(host)

  const method =
    (work: (stream: Stream, args: Args) => Pushable): Native =>
    (args) => {
      const stream = handles.check(1)
      if (stream.isClosed) throw new Error('attempt to use a closed file')
      return attempt(() => work(stream, args) ?? true)
    }

  function close(stream: Stream) {
    if (Object.values(standard).includes(stream)) return [null, 'cannot close standard file']
    stream.isClosed = true
    return void stream.close?.()
  }

  function write(stream: Stream, args: Args) {
    for (let position = 2; position <= args.count(); position++) stream.write(args.bytes(position))
    return true
  }

  const methods = vm.table({
    read: method(read),
    write: method(write),
    seek: method(seek),
    close: method(close),
    flush: method((stream) => void stream.flush?.()),
    setvbuf: method(() => true),
  })
  const __tostring: Native = () => (handles.check(1).isClosed ? 'file (closed)' : 'file (open)')
  const handles: LuaClass<Stream> = vm.defineClass('FILE*', { methods, metamethods: { __tostring } })

  function tmpname() {
    let number = folder.usage.changes
    while (folder.kindOf(`lua_${number}`)) number++
    return folder.create(`lua_${number}`, 'file').path
  }

  function tmpfile() {
    const path = tmpname()
    return handles.wrap({ ...openStream(folder, path, 'w+'), close: () => attempt(() => folder.remove(path)) })
  }

  define('io', {
    ...Object.fromEntries(Object.entries(standard).map(([name, stream]) => [name, handles.wrap(stream)])),
    open: (args) => attempt(() => handles.wrap(openStream(folder, args.string(1), args.string(2, 'r')))),
    tmpfile: () => attempt(tmpfile),
    type: () => (handles.test(1) ? (handles.check(1).isClosed ? 'closed file' : 'file') : null),
    ...unavailable('io', ['popen'], 'mods cannot start programs'),
  })
  vm.evaluate(IO, methods)
  define('os', {
    remove: (args) => attempt(() => folder.remove(args.string(1)) ?? true),
    rename: (args) => attempt(() => folder.move(args.string(1), args.string(2)) ?? true),
    tmpname,
  })
}
