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
const CAUSES: Readonly<Record<number, string>> = { '-5': 'is not bzip2', '-7': 'is cut short' }

/** An instance for each call, so that the memory of a large file is given back. */
function instantiate() {
  const binary = Uint8Array.from(atob(binaryUrl.slice(binaryUrl.indexOf(',') + 1)), (letter) => letter.charCodeAt(0))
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
  const api = new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports as unknown as Bzip2
  api.emscripten_stack_init()
  api.__wasm_call_ctors()
  return api
}

function run(name: Extract<keyof Bzip2, `BZ2${string}`>, input: Uint8Array, room: number, tuning: number[]) {
  const api = instantiate()
  const [length, from, to] = [4, input.length + 1, room + 1].map((size) => api.malloc(size))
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

/** Stops as soon as there is more than the file has `declared`, or than the `limit`. */
export function decompress(bytes: Uint8Array, declared: number, limit: number) {
  if (bytes.length > limit) throw tooLarge(`it has more than ${limit} bytes`)
  const { status, output } = run('BZ2_bzBuffToBuffDecompress', bytes, Math.min(declared, limit), [0, 0])
  if (status === OUT_OF_ROOM && declared > limit) throw tooLarge(`it unpacks to more than ${limit} bytes`)
  if (status === OUT_OF_ROOM) throw damaged(`it unpacks to more than the ${declared} bytes that its header gives`)
  if (status !== 0) throw damaged(`its compressed data ${CAUSES[status] ?? 'is broken'}`)
  return output
}

const FAILURES = { '-5': 'notBzip2', '-7': 'cutShort', [OUT_OF_ROOM]: 'tooLarge' } as const

/** The compression of Powder Toy's files, for any bytes. */
export const bzip2 = {
  compress,
  /** Gives the bytes, or the reason why not. It sets aside `limit` bytes to unpack into. */
  decompress(bytes: Uint8Array, limit: number): Uint8Array | 'notBzip2' | 'cutShort' | 'tooLarge' | 'broken' {
    const { status, output } = run('BZ2_bzBuffToBuffDecompress', bytes, limit, [0, 0])
    return status === 0 ? output : (FAILURES[status as keyof typeof FAILURES] ?? 'broken')
  },
}
