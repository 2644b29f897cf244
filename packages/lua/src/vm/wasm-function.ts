export const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const I32 = 0x7f
const FUNCTION_TYPE = 0x60
const NAME = [1, 'f'.charCodeAt(0)]

const integers = (count: number) => [count, ...Array.from({ length: count }, () => I32)]
/** One of under 128 bytes. */
export const section = (id: number, ...entries: number[][]) => [
  id,
  entries.flat().length + 1,
  entries.length,
  ...entries.flat(),
]
export const signature = (arity: number, hasResult: boolean) => [
  FUNCTION_TYPE,
  ...integers(arity),
  ...integers(Number(hasResult)),
]

/** A function table takes only WebAssembly functions, so this passes one through a module that imports and exports it. */
export function toWasmFunction(code: (...words: number[]) => unknown, arity: number, hasResult: boolean) {
  const types = section(1, signature(arity, hasResult))
  const imports = section(2, [...NAME, ...NAME, 0, 0])
  const exports = section(7, [...NAME, 0, 0])
  const module = new WebAssembly.Module(Uint8Array.of(...HEADER, ...types, ...imports, ...exports))
  return new WebAssembly.Instance(module, { f: { f: code } }).exports.f
}
