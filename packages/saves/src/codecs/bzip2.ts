/// <reference path="./inline.d.ts" />
import binaryUrl from 'bzip2-wasm/bzip2-1.0.8/bzip2.wasm?url&inline'
import { damaged, tooLarge } from '../save-error'

/** The library's own loader is asynchronous and sets globals, so its WebAssembly is called directly. */
interface Bzip2 {
  memory: WebAssembly.Memory
  emscripten_stack_init(): void
  __wasm_call_ctors(): void
  malloc(size: number): number
  BZ2_bzBuffToBuffCompress(to: number, room: number, from: number, size: number, ...tuning: number[]): number
  BZ2_bzBuffToBuffDecompress(to: number, room: number, from: number, size: number, ...tuning: number[]): number
}

const PAGE = 65536
const BLOCK_SIZE = 9
const OUT_OF_ROOM = -8

/** Code alone, with no data of any caller. It is kept, because compiling costs more than a small stamp does. */
let compiled: WebAssembly.Module | undefined

function compile() {
  const letters = atob(binaryUrl.slice(binaryUrl.indexOf(',') + 1))
  return new WebAssembly.Module(new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at)))
}

/** An instance for each call, so that the memory of a large file is given back. */
function instantiate() {
  compiled ??= compile()
  const fail = () => {
    throw damaged('its compressed data is broken')
  }
  const env = {
    exit: fail,
    emscripten_memcpy_big: (to: number, from: number, size: number) =>
      void new Uint8Array(api.memory.buffer).copyWithin(to, from, from + size),
    emscripten_resize_heap: (wanted: number) =>
      api.memory.grow(Math.ceil(((wanted >>> 0) - api.memory.buffer.byteLength) / PAGE)),
  }
  const imports = { env, wasi_snapshot_preview1: { fd_close: fail, fd_write: fail, fd_seek: fail } }
  const api = new WebAssembly.Instance(compiled, imports).exports as unknown as Bzip2
  api.emscripten_stack_init()
  api.__wasm_call_ctors()
  return api
}

function run(name: Extract<keyof Bzip2, `BZ2${string}`>, input: Uint8Array, room: number, tuning: number[]) {
  const api = instantiate()
  const [length, from, to] = [4, input.length + 1, room + 1].map((size) => api.malloc(size))
  if (from === 0 || to === 0) throw new RangeError(`bzip2 has no room for ${room} bytes.`)
  new Uint8Array(api.memory.buffer).set(input, from)
  new DataView(api.memory.buffer).setUint32(length, room, true)
  const status = api[name](to, length, from, input.length, ...tuning)
  const { buffer } = api.memory
  const size = status === 0 ? new DataView(buffer).getUint32(length, true) : 0
  return { status, output: new Uint8Array(buffer, to, size).slice() }
}

export function compress(bytes: Uint8Array) {
  // The worst case that bzip2's manual gives.
  const room = Math.ceil(bytes.length * 1.01) + 600
  const { status, output } = run('BZ2_bzBuffToBuffCompress', bytes, room, [BLOCK_SIZE, 0, 0])
  if (status !== 0) throw new Error(`bzip2 failed with status ${status}.`)
  return output
}

const FAILURES = { '-5': 'notBzip2', '-7': 'cutShort', [OUT_OF_ROOM]: 'tooLarge' } as const
const CAUSES = { notBzip2: 'is not bzip2', cutShort: 'is cut short', broken: 'is broken' }

function tryDecompress(bytes: Uint8Array, limit: number): Uint8Array | 'notBzip2' | 'cutShort' | 'tooLarge' | 'broken' {
  // Without a byte to spare, a stream that lacks only its end would seem too large.
  const { status, output } = run('BZ2_bzBuffToBuffDecompress', bytes, limit + 1, [0, 0])
  if (status !== 0) return FAILURES[status as keyof typeof FAILURES] ?? 'broken'
  return output.length > limit ? 'tooLarge' : output
}

/** Stops as soon as there is more than the file has `declared`, or than the `limit`. */
export function decompress(bytes: Uint8Array, declared: number, limit: number) {
  if (bytes.length > limit) throw tooLarge(`it has more than ${limit} bytes`)
  const result = tryDecompress(bytes, Math.min(declared, limit))
  if (typeof result !== 'string') return result
  if (result !== 'tooLarge') throw damaged(`its compressed data ${CAUSES[result]}`)
  if (declared > limit) throw tooLarge(`it unpacks to more than ${limit} bytes`)
  throw damaged(`it unpacks to more than the ${declared} bytes that its header gives`)
}

/** The compression of Powder Toy's files, for any bytes. */
export const bzip2 = {
  compress,
  /** Gives the bytes, or the reason why not. It sets aside `limit` bytes to unpack into. */
  decompress: tryDecompress,
}
