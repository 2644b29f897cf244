import type { Machine } from './machine'
import { HEADER, section, signature } from './wasm-function'

const [IF, END, RETURN, CALL, LOCAL, CONSTANT, IS_ZERO, IS_ABOVE, AND] = [4, 11, 15, 16, 32, 65, 69, 75, 113]
const NO_RESULT = 0x40
const LARGE = [CONSTANT, 0x80, 0x80, 4] // 64 kB
const [OLD_SIZE, NEW_SIZE] = [2, 3]
const [ALLOCATE, MAY_ALLOCATE, GUARDED] = [0, 1, 2]

const BODY = [
  [LOCAL, NEW_SIZE, ...LARGE, IS_ABOVE, LOCAL, NEW_SIZE, LOCAL, OLD_SIZE, IS_ABOVE, AND, IF, NO_RESULT],
  [CALL, MAY_ALLOCATE, IS_ZERO, IF, NO_RESULT, CONSTANT, 0, RETURN, END, END],
  [LOCAL, 0, LOCAL, 1, LOCAL, OLD_SIZE, LOCAL, NEW_SIZE, CALL, ALLOCATE, END],
].flat()

const name = (letter: string) => [1, letter.charCodeAt(0)]

/** Has Lua ask before it takes a large block. The test is in WebAssembly, so that small blocks cost no more. */
export function guardLargeAllocations({ api, running }: Machine, mayAllocate: () => boolean) {
  const binary = Uint8Array.of(
    ...HEADER,
    ...section(1, signature(4, true), signature(0, true)),
    ...section(2, [...name('f'), ...name('a'), 0, 0], [...name('f'), ...name('m'), 0, 1]),
    ...section(3, [0]),
    ...section(7, [...name('g'), 0, GUARDED]),
    ...section(10, [BODY.length + 1, 0, ...BODY]),
  )
  const functions = api.__indirect_function_table
  const imports = { f: { a: functions.get(api.lua_getallocf(running.thread, 0)), m: mayAllocate } }
  const address = functions.grow(1)
  functions.set(address, new WebAssembly.Instance(new WebAssembly.Module(binary), imports).exports.g)
  api.lua_setallocf(running.thread, address, 0)
}
