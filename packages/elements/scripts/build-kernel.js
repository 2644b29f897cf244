// Compiles kernel/ to kernel/build/kernel.wasm, which the package inlines.
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import asc from 'assemblyscript/asc'
import binaryen from 'assemblyscript/binaryen'

/** V8 does not inline within WebAssembly, so every function up to this many expressions is inlined here. */
const INLINED_UP_TO = 400

const folder = new URL('../kernel/', import.meta.url)
const FLAGS =
  '--outFile kernel.wasm -O3 --noAssert --debug --runtime stub --importMemory --enable simd --disableWarning 112'.split(
    ' ',
  )

let compiled
const { error } = await asc.main(['index.ts', '--baseDir', fileURLToPath(folder), ...FLAGS], {
  stderr: process.stderr,
  writeFile(_name, bytes) {
    compiled = bytes
  },
})
if (error) process.exit(1)

const module = binaryen.readBinary(compiled)
const { MutableGlobals, NontrappingFPToInt, SIMD128, SignExt, BulkMemory, BulkMemoryOpt } = binaryen.Features
module.setFeatures(MutableGlobals | NontrappingFPToInt | SIMD128 | SignExt | BulkMemory | BulkMemoryOpt)
binaryen.setOptimizeLevel(3)
binaryen.setShrinkLevel(0)
binaryen.setAlwaysInlineMaxSize(INLINED_UP_TO)
// The names of functions stay, for profiles.
binaryen.setDebugInfo(true)
module.optimize()

mkdirSync(new URL('build', folder), { recursive: true })
writeFileSync(new URL('build/kernel.wasm', folder), module.emitBinary())
