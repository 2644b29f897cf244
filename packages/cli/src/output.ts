import { writeSync } from 'node:fs'
import { isatty } from 'node:tty'

const STDOUT = 1
const STDERR = 2
const ERASE_LINE = '\r\x1b[K'

let hasStatus = false

/** Lua never yields to the event loop, so a stream could hold everything back until the end. */
function write(descriptor: number, text: string | Uint8Array) {
  for (let bytes = Buffer.from(text); bytes.length > 0; )
    try {
      bytes = bytes.subarray(writeSync(descriptor, bytes))
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException
      if (code === 'EPIPE') return
      if (code !== 'EAGAIN') throw error
    }
}

/** A line that the next output wipes away. Only a terminal is shown it. */
export function showStatus(line: string) {
  if (isatty(STDERR)) write(STDERR, ERASE_LINE + line)
  hasStatus = line !== ''
}

export function emit(text: string | Uint8Array, stream: 'stdout' | 'stderr') {
  if (hasStatus) showStatus('')
  write(stream === 'stdout' ? STDOUT : STDERR, text)
}

export const say = (line: string) => emit(`${line}\n`, 'stdout')
export const complain = (line: string) => emit(`${line}\n`, 'stderr')
