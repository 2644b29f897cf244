import type { Host } from '../../host/host'
import type { Args } from '../../vm/args'
import { ArgumentError } from '../../vm/errors'
import { fromLatin1, toLatin1 } from '../../vm/text'
import type { LuaFunction, Native } from '../../vm/values'
import { type Conversion, formatNumber } from './format-number'

const CONVERSION = /%(?:%|([-+ #0]*)(\d{0,2})(?:\.(\d{0,2}))?(.?))/gs
const NEEDS_ESCAPE = /["\\\n]|[^ -~\x80-\xff](?=(\d?))/g
const TO_STRING = 'local tostring = tostring return function(value, take) take(tostring(value)) end'

function escapeOf({ 0: character, 1: digit }: RegExpExecArray) {
  return digit === undefined ? `\\${character}` : `\\${String(character.charCodeAt(0)).padStart(digit ? 3 : 0, '0')}`
}

/** `string.format` and `string.rep` as LuaJIT has them. */
export function installFormat({ vm, define }: Host) {
  const giveAsString = vm.evaluate(TO_STRING)[0] as LuaFunction
  let taken = ''
  const take: Native = (args) => {
    taken = fromLatin1(args.view(1))
  }

  /** Unlike `String.replace`, it can be stopped on the way. */
  function replaceEach(text: string, pattern: RegExp, replace: (found: RegExpExecArray) => string) {
    let result = ''
    let copied = 0
    for (const found of text.matchAll(pattern)) {
      result += text.slice(copied, found.index) + replace(found)
      copied = found.index + found[0].length
      vm.checkRoom(result.length)
    }
    return result + text.slice(copied)
  }

  function textAt(args: Args, position: number) {
    if (args.type(position) === 'string') return fromLatin1(args.view(position))
    vm.call(giveAsString, [args.value(position), take])
    return taken
  }

  function convert(args: Args, position: number, conversion: Conversion) {
    const { letter, precision } = conversion
    if (position > args.count()) throw new ArgumentError(position, 'value expected')
    if (letter === 's') return textAt(args, position).slice(0, precision)
    if (letter === 'q') return `"${replaceEach(textAt(args, position), NEEDS_ESCAPE, escapeOf)}"`
    if (letter === 'c') return String.fromCharCode(args.integer(position) & 255)
    return formatNumber(args.number(position), conversion)
  }

  function format(args: Args) {
    let position = 1
    const text = replaceEach(fromLatin1(args.view(1)), CONVERSION, ([whole, flags, width, places, letter]) => {
      if (whole === '%%') return '%'
      if (!/[aAcdeEfFgGioqsuxX]/.test(letter)) throw new Error(`invalid option '${whole}' to 'format'`)
      const precision = places === undefined ? undefined : Number(places)
      const piece = convert(args, ++position, { flags, width: Number(width), precision, letter })
      return flags.includes('-') ? piece.padEnd(Number(width)) : piece.padStart(Number(width))
    })
    return toLatin1(text)
  }

  function rep(args: Args) {
    const text = args.bytes(1)
    const count = Math.min(Math.trunc(args.number(2)), 2 ** 31)
    const separator = args.has(3) ? args.bytes(3) : new Uint8Array()
    const period = text.length + separator.length
    if (!(count > 1)) return count === 1 ? text : ''
    vm.checkRoom(period * count)
    const result = new Uint8Array(period * count - separator.length)
    result.set(text)
    result.set(separator, text.length)
    for (let filled = period; filled < result.length; filled *= 2) result.copyWithin(filled, 0, filled)
    return result
  }

  define('string', { format, rep })
}
