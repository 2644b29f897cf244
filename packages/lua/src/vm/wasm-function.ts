const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const I32 = 0x7f
const FUNCTION_TYPE = 0x60
const NAME = [1, 'f'.charCodeAt(0)]

/** A section with one entry. */
const section = (id: number, entry: number[]) => [id, entry.length + 1, 1, ...entry]
const integers = (count: number) => [count, ...Array.from({ length: count }, () => I32)]

/** A function table takes only WebAssembly functions, so this passes one through a module that imports and exports it. */
export function toWasmFunction(code: (...words: number[]) => unknown, arity: number, hasResult: boolean) {
  const types = section(1, [FUNCTION_TYPE, ...integers(arity), ...integers(hasResult ? 1 : 0)])
  const imports = section(2, [...NAME, ...NAME, 0, 0])
  const exports = section(7, [...NAME, 0, 0])
  const module = new WebAssembly.Module(Uint8Array.of(...HEADER, ...types, ...imports, ...exports))
  return new WebAssembly.Instance(module, { f: { f: code } }).exports.f
}
