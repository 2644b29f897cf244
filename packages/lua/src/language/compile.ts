import type { Vm } from '../vm/create-vm'
import { LuaError } from '../vm/errors'
import { toLatin1 } from '../vm/text'
import { decodeSource } from './source/decode-source'
import { markGotos } from './source/gotos'
import { linkJumps } from './source/link-jumps'
import { plainText } from './source/literals'
import { applyEdits, type Edit, lineAt, SourceError, type Token, tokensOf } from './source/tokens'

const BYTECODE_MARK = '\x1b'
const LONGEST_SOURCE = 16 * 2 ** 20
const MOST_TOKENS = 2 ** 21
const TOKENS_BETWEEN_CHECKS = 4096

const shownName = (name: string) => (/^[=@]/.test(name) ? name.slice(1) : '[string]')

function unusedPrefix(source: string) {
  const taken = new Set(source.match(/goto_\d+_/g))
  let number = 0
  while (taken.has(`goto_${number}_`)) number++
  return `goto_${number}_`
}

function translateText(vm: Vm, source: string, name: string) {
  const mayJump = source.includes('::') || source.includes('goto')
  const tokens: Token[] = []
  const literals: Edit[] = []
  let count = 0
  for (const token of tokensOf(source)) {
    const text = plainText(token)
    if (text !== token.text) literals.push({ start: token.start, end: token.start + token.text.length, text })
    if (mayJump && token.kind !== 'comment') tokens.push(token)
    if (tokens.length > MOST_TOKENS) throw new SourceError('this is too long for a script with goto', token.start)
    if (++count % TOKENS_BETWEEN_CHECKS === 0) vm.checkTime()
  }
  const prefix = unusedPrefix(source)
  const { edits, jumps } = markGotos(tokens, prefix, vm.checkTime)
  const plain = toLatin1(applyEdits(source, [...literals, ...edits]))
  return edits.length > 0 ? linkJumps(vm.toBytecode(plain, name), jumps, prefix) : plain
}

/** Turns source for LuaJIT into a chunk that Lua 5.1 can safely load. `name` is its chunk name, such as '@mod.lua'. */
export function translate(vm: Vm, source: string | Uint8Array, name: string) {
  if (source.length > LONGEST_SOURCE) throw new LuaError(`${shownName(name)}: a script may have 16 MB at most`)
  const text = decodeSource(source)
  if (text.startsWith(BYTECODE_MARK))
    throw new LuaError(`${shownName(name)}: bytecode cannot be loaded, only source text`)
  try {
    if (text.slice(0, 2).includes('\0')) throw new SourceError('this is not text in UTF-8, Latin-1 or UTF-16', 0)
    return translateText(vm, text, name)
  } catch (error) {
    if (!(error instanceof SourceError)) throw error
    throw new LuaError(`${shownName(name)}:${lineAt(text, error.offset)}: ${error.message}`)
  }
}

/** Compiles what a mod wrote. */
export const compile = (vm: Vm, source: string | Uint8Array, name: string) =>
  vm.loadChunk(translate(vm, source, name), name)
