import { GLOBALS, type Pointer, type Thread } from './c-api'
import { LuaError } from './errors'
import type { Machine } from './machine'
import type { Stack } from './stack'
import { joinBytes, toBytes } from './text'
import type { LuaFunction } from './values'

/** Compiles chunks. It takes bytecode too, which Lua does not check: never give it what a mod wrote without looking. */
export function createChunks({ api, heap, running, lend, addressOf }: Machine, stack: Stack) {
  const globals = stack.read(GLOBALS)
  const written: Uint8Array[] = []

  function write(_thread: Thread, start: Pointer, size: number) {
    written.push(heap.bytes.slice(start, start + size))
    return 0
  }
  const writer = addressOf(write, 4, true)

  function pushChunk(chunk: Uint8Array, name: string) {
    stack.reserve(3)
    const status = lend(chunk, (source) =>
      lend(toBytes(name), (label) => api.luaL_loadbuffer(running.thread, source, chunk.length, label)),
    )
    if (status !== 0) throw new LuaError(String(stack.pop()))
  }

  return {
    loadChunk(chunk: Uint8Array, name: string) {
      pushChunk(chunk, name)
      // A mod may have given the thread other globals, with `setfenv(0, …)`.
      stack.push(globals)
      api.lua_setfenv(running.thread, -2)
      return stack.pop() as LuaFunction
    },
    toBytecode(chunk: Uint8Array, name: string) {
      pushChunk(chunk, name)
      api.lua_dump(running.thread, writer, 0)
      api.lua_settop(running.thread, -2)
      return joinBytes(written.splice(0))
    },
  }
}
