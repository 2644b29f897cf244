/** What a value must be, in words and as a test. */
export type Rule = readonly [wanted: string, accepts: (value: never) => boolean]

export const oneOf = (...values: unknown[]): Rule => [`one of ${values.join(', ')}`, (value) => values.includes(value)]

export const whole = (low: number, high: number): Rule => [
  `a whole number from ${low} to ${high}`,
  (value) => Number.isInteger(value) && value >= low && value <= high,
]

export const ofType = (type: string): Rule => [`a ${type}`, (value) => typeof value === type]

export const FINITE: Rule = ['a finite number', Number.isFinite]
export const SHARE: Rule = ['a number from 0 to 1', (value) => Number.isFinite(value) && value >= 0 && value <= 1]
export const PLAYER = whole(0, 99)

export function check(subject: string, value: unknown, [wanted, accepts]: Rule) {
  if (!accepts(value as never))
    throw new TypeError(`The ${subject} must be ${wanted}, not ${typeof value === 'string' ? `"${value}"` : value}.`)
}

/** Checks the fields that an object has. Those that are `required` may not be left out. */
export function checkFields(subject: string, object: object, optional: Rules, required: Rules = {}) {
  for (const [field, rule] of Object.entries({ ...optional, ...required })) {
    const value: unknown = Reflect.get(Object(object), field)
    if (value !== undefined || required[field]) check(`${field} of ${subject}`, value, rule)
  }
}

export type Rules = Readonly<Record<string, Rule>>

/** The entry of this name. Any other name is an error that lists the right ones. */
export function lookUp<Value>(kind: string, entries: Readonly<Record<string, Value>>, name: string) {
  if (Object.hasOwn(entries, name)) return entries[name]
  throw new Error(`"${name}" is not ${kind}. Defined: ${Object.keys(entries).join(', ') || 'none'}.`)
}

/** Says where an error came from. */
export function within<Result>(place: string, action: () => Result) {
  try {
    return action()
  } catch (cause) {
    throw new Error(`In ${place}: ${(cause as Error).message}`, { cause })
  }
}
