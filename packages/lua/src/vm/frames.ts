import type { Machine } from './machine'
import { toBytes, toText } from './text'

/** The name of the chunks that are ours, which no error points at. */
export const OWN_CHUNK = '=[silt]'

// The places of fields in a lua_Debug, in 32-bit words.
const NAME = 1
const NAME_KIND = 2
const SOURCE = 4
const LINE = 5
const RECORD_BYTES = 128
const DEEPEST_SEARCH = 50

export type Frames = ReturnType<typeof createFrames>

/** Looks at the calls under way in the running thread. */
export function createFrames({ api, heap, running }: Machine) {
  const record = api.malloc(RECORD_BYTES)
  const wanted = api.malloc(4)
  heap.bytes.set(toBytes('nSl\0'), wanted)
  const word = (place: number) => heap.words[(record >> 2) + place]
  const text = (place: number) => toText(heap.bytes.subarray(word(place), heap.bytes.indexOf(0, word(place))))
  const visit = (level: number) =>
    api.lua_getstack(running.thread, level, record) !== 0 && api.lua_getinfo(running.thread, wanted, record) !== 0

  return {
    /** "file:line: " of the nearest call that a mod wrote, or nothing. */
    where() {
      for (let level = 0; level < DEEPEST_SEARCH && visit(level); level++) {
        const source = word(LINE) > 0 ? text(SOURCE) : OWN_CHUNK
        if (source !== OWN_CHUNK) return `${/^[=@]/.test(source) ? source.slice(1) : '[string]'}:${word(LINE)}: `
      }
      return ''
    },
    /** Whether one of Lua's own functions called the running native, as `pcall` does. Lua then names no line. */
    isCalledByLibrary: () => visit(1) && text(SOURCE) === '=[C]',
    /** How the running native was called. */
    callee: () =>
      visit(0) && word(NAME) !== 0
        ? { name: text(NAME), isMethod: text(NAME_KIND) === 'method' }
        : { name: '?', isMethod: false },
  }
}
