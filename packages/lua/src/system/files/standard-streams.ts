import type { Host } from '../../host/host'
import { toText } from '../../vm/text'
import { FileError } from './file-error'
import type { Stream } from './stream'

const NEWLINE = 10
const LONGEST_LINE = 65_536

function refuse(): never {
  throw new FileError('wrongMode')
}

/** `io.stdin`, which is empty, and `io.stdout` and `io.stderr`, which go to the option `write` or else to `print`. */
export function createStandardStreams({ vm, options, print, drive }: Host) {
  function createOutput(name: 'stdout' | 'stderr'): Stream {
    let unfinished = ''

    function flush() {
      const line = unfinished
      unfinished = ''
      if (line) print([line])
    }

    function write(bytes: Uint8Array) {
      if (options.write) return options.write(bytes, name)
      let start = 0
      for (let end = bytes.indexOf(NEWLINE); end >= 0; end = bytes.indexOf(NEWLINE, start)) {
        vm.checkTime()
        print([unfinished + toText(bytes.subarray(start, end))])
        unfinished = ''
        start = end + 1
      }
      unfinished += toText(bytes.subarray(start))
      if (unfinished.length > LONGEST_LINE) flush()
    }

    drive({ systems: { draw: flush }, dispose: flush })
    return { isClosed: false, read: refuse, seek: refuse, write, flush }
  }

  const stdin: Stream = {
    isClosed: false,
    read: (format) => (format === 'a' ? new Uint8Array() : null),
    seek: refuse,
    write: refuse,
  }
  return { stdin, stdout: createOutput('stdout'), stderr: createOutput('stderr') }
}
