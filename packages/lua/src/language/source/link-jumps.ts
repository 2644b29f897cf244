import { BOOLEAN, NUMBER, STRING } from '../../vm/c-api'
import { fromLatin1 } from '../../vm/text'
import type { Jump } from './gotos'

// Lua 5.1's instructions have the operation in their low 6 bits, then a register in 8, then an operand in 18.
const GETGLOBAL = 5
const JMP = 22
const CLOSE = 35
const FURTHEST_JUMP = 131_071
const HEADER_BYTES = 12

const jumpBy = (instructions: number) => JMP | ((instructions + FURTHEST_JUMP) << 14)

interface Marker {
  /** Of the first of its two instructions, in bytes. */
  readonly offset: number
  /** The first that holds no local variable. */
  readonly register: number
}

function findMarkers(bytecode: Uint8Array, view: DataView, prefix: string) {
  const markers = new Map<string, Marker>()
  let at = HEADER_BYTES

  function skip(bytes: number) {
    at += bytes
    return at - bytes
  }
  const integer = () => view.getUint32(skip(4), true)
  const list = <Item>(read: () => Item) => Array.from({ length: integer() }, read)
  const string = () => bytecode.subarray(skip(integer()), at - 1)

  function constant() {
    const tag = bytecode[skip(1)]
    if (tag === STRING) return fromLatin1(string())
    skip(tag === NUMBER ? 8 : Number(tag === BOOLEAN))
    return ''
  }

  function readFunction() {
    string()
    skip(12)
    const offsets = list(() => skip(4))
    const constants = list(constant)
    list(readFunction)
    // Lines, local variables and upvalues.
    skip(4 * integer())
    list(() => [string(), skip(8)])
    list(string)
    for (const offset of offsets) {
      const instruction = view.getUint32(offset, true)
      const name = (instruction & 63) === GETGLOBAL ? constants[instruction >>> 14] : undefined
      if (name?.startsWith(prefix)) markers.set(name, { offset, register: (instruction >>> 6) & 255 })
    }
  }

  readFunction()
  return markers
}

/** Lua 5.1 has no `goto` but it has jumps. This writes them over the markers, in bytecode that we have just compiled. */
export function linkJumps(bytecode: Uint8Array, jumps: readonly Jump[], prefix: string) {
  const view = new DataView(bytecode.buffer, bytecode.byteOffset)
  const markers = findMarkers(bytecode, view, prefix)

  function overwrite({ offset }: Marker, first: number, second: number) {
    view.setInt32(offset, first, true)
    view.setInt32(offset + 4, second, true)
  }

  for (const marker of markers.values()) overwrite(marker, jumpBy(1), jumpBy(0))
  for (const jump of jumps) {
    const [from, to, scope] = [jump.from, jump.to, jump.scope].map((name) => markers.get(name) as Marker)
    const distance = (to.offset - from.offset) / 4
    if (Math.abs(distance) > FURTHEST_JUMP) throw new RangeError('control structure too long')
    overwrite(from, CLOSE | (scope.register << 6), jumpBy(distance))
  }
  return bytecode
}
