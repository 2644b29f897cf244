import type { Args } from '../vm/args'
import type { Native, Pushable } from '../vm/values'

/** Reads when it is called with nothing, and otherwise sets. */
export const accessor =
  (get: () => Pushable, set: (args: Args) => void): Native =>
  (args) =>
    args.count() === 0 ? get() : void set(args)

/** The legacy form of a flag: 1 or 0 when called with nothing, nil or false, and otherwise set by the argument. */
export const legacySwitch =
  (get: () => boolean, set: (isOn: boolean) => void, isOn = (value: unknown) => value !== 0): Native =>
  (args) =>
    args.flag(1) ? void set(isOn(args.value(1))) : Number(get())

/** Stands in for functions that make no sense here, with an error that says why. */
export const unavailable = (table: string, names: readonly string[], reason: string): Record<string, Native> =>
  Object.fromEntries(
    names.map((name) => [
      name,
      () => {
        throw new Error(`${table}.${name} is not available: ${reason}`)
      },
    ]),
  )

/** `numbered('EDGE_', ['VOID', 'SOLID'])` is `{ EDGE_VOID: 0, EDGE_SOLID: 1 }`. */
export const numbered = (prefix: string, names: readonly string[]) =>
  Object.fromEntries(names.map((name, value) => [prefix + name, value]))
