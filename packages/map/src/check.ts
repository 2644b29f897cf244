/** Throws an error that names the value, unless it is as expected. */
export type Rule = (value: unknown, what: string) => void

function show(value: unknown) {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40))
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  return Array.isArray(value) ? 'a list' : 'an object'
}

export const rule =
  (expected: string, accepts: (value: unknown) => boolean): Rule =>
  (value, what) => {
    if (!accepts(value)) throw new TypeError(`Expected ${what} to be ${expected}, not ${show(value)}.`)
  }

const isBetween = (value: unknown, low: number, high: number) =>
  typeof value === 'number' && value >= low && value <= high

export const between = (low: number, high: number) =>
  rule(`a number from ${low} to ${high}`, (value) => isBetween(value, low, high))

export const whole = (low: number, high = 2 ** 31 - 1) =>
  rule(`a whole number from ${low} to ${high}`, (value) => Number.isInteger(value) && isBetween(value, low, high))

export const oneOf = (...choices: unknown[]) => rule(`one of ${choices.join(', ')}`, (value) => choices.includes(value))

export const INTEGER = rule('a whole number', Number.isInteger)
export const FINITE = rule('a number', Number.isFinite)
export const POSITIVE = rule('a number above 0', (value) => isBetween(value, Number.MIN_VALUE, Number.MAX_VALUE))
export const TEXT = rule('a string', (value) => typeof value === 'string')
export const FLAG = rule('true or false', (value) => typeof value === 'boolean')
export const FUNCTION = rule('a function', (value) => typeof value === 'function')
export const LIST = rule('a list', Array.isArray)
export const OBJECT = rule('an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value))
export const PICTURE = rule('a tile number or a name', (value) => typeof value === 'string' || Number.isInteger(value))

export const optional =
  (inner: Rule): Rule =>
  (value, what) => {
    if (value !== undefined) inner(value, what)
  }

export const listOf =
  (inner: Rule): Rule =>
  (value, what) => {
    LIST(value, what)
    for (const [place, item] of (value as unknown[]).entries()) inner(item, `${what}[${place}]`)
  }

export function shape(fields: Record<string, Rule>): Rule {
  const entries = Object.entries(fields)
  return (value, what) => {
    OBJECT(value, what)
    for (const [field, inner] of entries) inner((value as Record<string, unknown>)[field], `${what}.${field}`)
  }
}

/** A list of things whose ids all differ. */
export const uniqueListOf =
  (inner: Rule): Rule =>
  (value, what) => {
    listOf(inner)(value, what)
    const seen = new Set<number>()
    for (const { id } of value as { id: number }[]) {
      if (seen.has(id)) throw new RangeError(`The id ${id} is used twice in ${what}.`)
      seen.add(id)
    }
  }

const MOST_NAMES_SHOWN = 40

export function unknownName(kind: string, name: unknown, names: Iterable<string>) {
  const known = [...new Set(names)].filter(Boolean)
  const shown = known.slice(0, MOST_NAMES_SHOWN).join(', ') + (known.length > MOST_NAMES_SHOWN ? ' and more' : '')
  return new RangeError(
    `There is no ${kind} ${show(name)}. ${shown ? `The known ones are ${shown}.` : 'There are none.'}`,
  )
}
