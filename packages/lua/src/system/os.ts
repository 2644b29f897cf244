import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import type { Args } from '../vm/args'
import { toNumber } from '../vm/values'
import { dateFields, formatDate } from './dates'

const LONGEST_FORMAT = 2 ** 16

const now = () => Math.floor(Date.now() / 1000)

function date(args: Args) {
  const given = args.string(1, '%c')
  if (given.length > LONGEST_FORMAT) throw new RangeError('the format of a date may have 64 kB at most')
  const moment = new Date(Math.trunc(args.number(2, now())) * 1000)
  if (Number.isNaN(moment.getTime())) return null
  const isUtc = given.startsWith('!')
  const format = given.slice(Number(isUtc))
  return format === '*t' ? dateFields(moment, isUtc) : formatDate(format, moment, isUtc)
}

/** The `os` table, but for what it does with files. */
export function installOs({ vm, define, options }: Host) {
  const start = performance.now()

  function time(args: Args) {
    if (!args.has(1)) return now()
    const table = args.table(1)
    function field(name: string, fallback?: number) {
      const value = toNumber(vm.get(table, name)) ?? fallback
      if (value === undefined) throw new TypeError(`field '${name}' missing in date table`)
      return value
    }
    const [day, month, year] = [field('day'), field('month'), field('year')]
    const seconds = new Date(year, month - 1, day, field('hour', 12), field('min', 0), field('sec', 0)).getTime() / 1000
    return Number.isNaN(seconds) ? null : seconds
  }

  define('os', {
    clock: () => (performance.now() - start) / 1000,
    time,
    date,
    difftime: (args) => Math.trunc(args.number(1)) - Math.trunc(args.number(2, 0)),
    exit(args) {
      options.onExit?.(args.value(1) === false ? 1 : args.laxInteger(1))
      vm.exit()
    },
    // The sandbox has no variables, and "C" is its only locale.
    getenv: () => null,
    setlocale: (args) => (['', 'C', 'POSIX'].includes(args.string(1, 'C')) ? 'C' : null),
    ...unavailable('os', ['execute'], 'mods cannot start programs'),
  })
}
