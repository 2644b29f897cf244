import type { Vm } from '../vm/create-vm'
import { LuaError } from '../vm/errors'
import { toBytes } from '../vm/text'

const BYTECODE_MARK = 0x1b

/** Compiles what a mod wrote. `name` is Lua's chunk name, such as '@mod.lua'. */
export function compile(vm: Vm, source: string | Uint8Array, name: string) {
  const bytes = typeof source === 'string' ? toBytes(source) : source
  if (bytes[0] === BYTECODE_MARK) throw new LuaError(`${name.slice(1)}: bytecode cannot be loaded, only source text`)
  return vm.loadChunk(bytes, name)
}
