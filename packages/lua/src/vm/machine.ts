/// <reference path="./inline.d.ts" />
import binaryUrl from 'wasmoon-lua5.1/dist/liblua5.1.wasm?url&inline'
import type { CApi, Pointer, Thread } from './c-api'
import { toLatin1 } from './text'
import { toWasmFunction } from './wasm-function'

const PAGE = 65536
/** What C's `longjmp` throws on its way through JavaScript. */
export const LONG_JUMP = Symbol('longjmp')

export type Machine = ReturnType<typeof createMachine>

const decodeBinary = () => toLatin1(atob(binaryUrl.slice(binaryUrl.indexOf(',') + 1)))

/** The interpreter's way to the outside. All that we do not provide, files and processes among it, is refused. */
function importsOf(module: WebAssembly.Module, provided: WebAssembly.ModuleImports) {
  const imports: WebAssembly.Imports = {}
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    const refuse = () => {
      throw new Error(`The sandbox has no ${name}.`)
    }
    imports[group] = { ...imports[group], [name]: provided[name] ?? refuse }
  }
  return imports
}

const viewsOf = (buffer: ArrayBuffer) => ({
  bytes: new Uint8Array(buffer),
  words: new Int32Array(buffer),
  doubles: new Float64Array(buffer),
})

/** One Lua interpreter in WebAssembly, with a memory of its own. `mayGrowTo` decides how large that gets. */
export function createMachine(mayGrowTo: (bytes: number) => boolean) {
  /** The views are replaced whenever the memory grows, so nothing may keep one across a call into Lua. */
  const heap = viewsOf(new ArrayBuffer(0))
  /** `accident` is the last exception that was not Lua's own, such as an overflow of the browser's stack. */
  const running = { thread: 0 as Thread, accident: undefined as unknown }

  function grow(wanted: number) {
    const pages = Math.ceil(((wanted >>> 0) - heap.bytes.length) / PAGE)
    if (!mayGrowTo(wanted >>> 0)) return 0
    api.memory.grow(pages + 64)
    Object.assign(heap, viewsOf(api.memory.buffer))
    return 1
  }

  /** C's `setjmp`, which Lua uses for each protected call. */
  function protect(code: Pointer, thread: Thread, data: Pointer) {
    const stackTop = api.stackSave()
    try {
      functions.get(code)(thread, data)
    } catch (thrown) {
      api.stackRestore(stackTop)
      if (thrown !== LONG_JUMP) unwind(thread, thrown, stackTop)
      api.setThrew(1, 0)
    }
  }

  /** Turns an accident into a Lua error, which puts the interpreter's state right. */
  function unwind(thread: Thread, accident: unknown, stackTop: Pointer) {
    running.accident = accident
    try {
      api.lua_pushnil(thread)
      api.lua_error(thread)
    } catch (thrown) {
      if (thrown !== LONG_JUMP) throw thrown
      api.stackRestore(stackTop)
    }
  }

  const module = new WebAssembly.Module(decodeBinary())
  const imports = importsOf(module, {
    invoke_vii: protect,
    _emscripten_throw_longjmp() {
      throw LONG_JUMP
    },
    emscripten_resize_heap: grow,
    emscripten_memcpy_js: (to: Pointer, from: Pointer, size: number) => heap.bytes.copyWithin(to, from, from + size),
    environ_sizes_get: () => 0,
    environ_get: () => 0,
  })
  const api = new WebAssembly.Instance(module, imports).exports as unknown as CApi
  const functions = api.__indirect_function_table
  Object.assign(heap, viewsOf(api.memory.buffer))
  api.emscripten_stack_init()
  api.__wasm_call_ctors()
  running.thread = api.luaL_newstate()

  return {
    api,
    heap,
    running,
    /** Gives a function an address that C can call. */
    addressOf(code: (...words: number[]) => unknown, arity: number, hasResult: boolean): Pointer {
      const address = functions.grow(1)
      functions.set(address, toWasmFunction(code, arity, hasResult))
      return address
    },
    /** Lends C a copy of the bytes, with a zero after them. */
    lend<Result>(bytes: Uint8Array, use: (block: Pointer) => Result) {
      const copy = bytes.buffer === heap.bytes.buffer ? bytes.slice() : bytes
      const block = api.malloc(copy.length + 1)
      if (block === 0) throw new RangeError('not enough memory')
      try {
        heap.bytes.set(copy, block)
        heap.bytes[block + copy.length] = 0
        return use(block)
      } finally {
        api.free(block)
      }
    },
  }
}
