import type { Sign } from '@siltkit/elements'
import { readSign, signBox } from '@siltkit/elements/editor'
import { createFont } from '../graphics/font/create-font'
import type { Host } from '../host/host'
import { numbered } from '../host/natives'
import { plainText } from '../interface/shown-text'
import type { Args } from '../vm/args'
import type { LuaTable, Native, Pushable } from '../vm/values'

const POINTERS: readonly Sign['pointer'][] = ['left', 'middle', 'right', 'none']

const VIEWS = `
  local count, read, write = ...
  local signs = {}
  for number = 1, count do
    signs[number] = setmetatable({ id = number }, {
      __index = function(_, key) return read(number, key) end,
      __newindex = function(_, key, value) write(number, key, value) end,
    })
  end
  return signs`

/** The table `sim.signs`. */
export function installSigns({ sim, vm, define }: Host) {
  const { signs } = sim
  let font: ReturnType<typeof createFont> | undefined

  function boxOf(sign: Sign) {
    font ??= createFont()
    return signBox(sign, font.measure(new TextEncoder().encode(readSign(sim, sign).text)).width)
  }

  const readers = new Map<string, (sign: Sign) => Pushable>([
    ['text', ({ text }) => text],
    ['x', ({ x }) => x],
    ['y', ({ y }) => y],
    ['justification', ({ pointer }) => POINTERS.indexOf(pointer)],
    ['displayText', (sign) => readSign(sim, sign).text],
    ['screenX', (sign) => boxOf(sign).x],
    ['screenY', (sign) => boxOf(sign).y],
    ['width', (sign) => boxOf(sign).width],
    ['height', (sign) => boxOf(sign).height],
  ])

  function textAt(args: Args, position: number) {
    const text = plainText(args.string(position))
      .replace(/[\r\n]/g, ' ')
      .replace(/\p{Cc}/gu, '')
    return [...text].slice(0, signs.limits.text).join('')
  }

  function coordinate(axis: 'X' | 'Y', value: number) {
    if (value < 0 || value >= (axis === 'X' ? sim.width : sim.height))
      throw new RangeError(`Invalid ${axis} coordinate`)
    return value
  }

  function pointerOf(justification: number) {
    if (!POINTERS[justification]) throw new RangeError('Invalid justification')
    return POINTERS[justification]
  }

  function placeAt(args: Args) {
    const place = args.integer(1) - 1
    if (!signs.all()[place]) throw new RangeError("Sign doesn't exist")
    return place
  }

  function changeOf(key: string, args: Args): Partial<Sign> {
    if (key === 'x') return { x: coordinate('X', args.integer(3)) }
    if (key === 'y') return { y: coordinate('Y', args.integer(3)) }
    if (key === 'justification') return { pointer: pointerOf(args.integer(3)) }
    if (key !== 'text')
      throw new TypeError(readers.has(key) ? "That property can't be directly set" : `A sign has no ${key}`)
    if (textAt(args, 3) === '') throw new RangeError('Text is empty')
    return { text: textAt(args, 3) }
  }

  const read: Native = (args) => {
    const sign = signs.all()[args.integer(1) - 1]
    return (sign && readers.get(args.string(2))?.(sign)) ?? null
  }
  const write: Native = (args) => signs.set(placeAt(args), changeOf(args.string(2), args))

  const members: Readonly<Record<string, Pushable>> = {
    ...numbered(
      'JUSTMODE_',
      POINTERS.map((name) => name.toUpperCase()),
    ),
    NUM_JUSTMODES: POINTERS.length,
    MAX_SIGNS: signs.limits.count,
    new(args: Args) {
      const [text, pointer] = [textAt(args, 1), pointerOf(args.integer(4, 1))]
      const place = signs.add({
        text,
        pointer,
        x: coordinate('X', args.integer(2)),
        y: coordinate('Y', args.integer(3)),
      })
      return place === undefined ? null : place + 1
    },
    delete: (args: Args) => signs.remove(placeAt(args)),
  }

  const table = vm.evaluate(VIEWS, signs.limits.count, read, write)[0] as LuaTable
  for (const [key, value] of Object.entries(members)) vm.set(table, key, value)
  define('sim', { signs: table })
}
