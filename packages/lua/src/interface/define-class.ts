import type { Rect } from '@siltkit/ui'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { LuaClass } from '../vm/classes'
import type { Native, Pushable } from '../vm/values'

/** A method. Its own arguments start at 2. */
export type Method<Subject> = (subject: Subject, args: Args) => ReturnType<Native>

interface Definition<Subject> {
  readonly methods: Readonly<Record<string, Method<Subject>>>
  /** `next` is the position of the first argument after the rectangle. */
  create(rect: Rect, args: Args, next: number): Subject
}

/** Reads when it is called with no value, and otherwise sets. */
export const property =
  <Subject>(get: (subject: Subject) => Pushable, set: (subject: Subject, args: Args) => void): Method<Subject> =>
  (subject, args) =>
    args.count() < 2 ? get(subject) : void set(subject, args)

/** The two values of `position` or `size`. A string will not do. */
export const pairOf = (args: Args) =>
  [2, 3].map((position) =>
    args.type(position) === 'number' ? args.integer(position) : args.refuse(position, 'number'),
  )

/** The function given to a listener method, or nothing for nil. */
export const listenerOf = (args: Args) => (args.type(2) === 'nil' ? undefined : args.function(2))

function refuseWriting(): never {
  throw new TypeError('table is read-only')
}

/** Makes the global `Name` with its `new`, and the constructor `interface.name`. */
export function defineClass<Subject extends object>(host: Host, name: string, definition: Definition<Subject>) {
  const { vm, define } = host
  const methods = Object.fromEntries(
    Object.entries(definition.methods).map(([key, method]): [string, Native] => [
      key,
      (args) => method(luaClass.check(1), args),
    ]),
  )
  const luaClass: LuaClass<Subject> = vm.defineClass(name, { methods })

  const constructorFrom =
    (first: number): Native =>
    (args) => {
      if (args.count() < first) return undefined
      const [x, y, width, height] = [0, 0, 10, 10].map((fallback, at) => args.integer(first + at, fallback))
      return luaClass.wrap(definition.create({ x, y, width, height }, args, first + 4))
    }

  const table = vm.table({ new: constructorFrom(2) })
  vm.setMetatable(table, { __newindex: refuseWriting })
  define('_G', { [name]: table })
  define('ui', { [name[0].toLowerCase() + name.slice(1)]: constructorFrom(1) })
  return luaClass
}
