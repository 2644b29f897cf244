/// <reference path="./inline.d.ts" />
import url from '../../kernel/build/kernel.wasm?url&inline'

let compiled: { readonly module: WebAssembly.Module; readonly fixedAddresses: ReadonlyMap<string, number> } | undefined

function decode(base64: string) {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** Only an instance tells the values of its constants. This one never runs. */
function readAddresses(module: WebAssembly.Module) {
  const host = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => {}]))
  const { exports } = new WebAssembly.Instance(module, {
    host,
    env: { memory: new WebAssembly.Memory({ initial: 1 }) },
  })
  return new Map(
    Object.entries(exports).flatMap(([name, item]) =>
      item instanceof WebAssembly.Global ? [[name, Number(item.value)]] : [],
    ),
  )
}

/** The kernel's code, and the address that it gives each array, or 0. Neither changes, so all simulations share them. */
export function kernelBinary() {
  if (!compiled) {
    const module = new WebAssembly.Module(decode(url.slice(url.indexOf(',') + 1)))
    compiled = { module, fixedAddresses: readAddresses(module) }
  }
  return compiled
}
