/** What a value may be: a test, and the words that tell a user who failed it. */
export interface Check {
  readonly accepts: string
  test(value: unknown): boolean
}

export const check = (accepts: string, test: Check['test']): Check => ({ accepts, test })

const isNumber = (value: unknown): value is number => typeof value === 'number' && Number.isFinite(Math.fround(value))

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const aNumber = check('a finite number', isNumber)
export const aWholeNumber = check('a whole number', Number.isInteger)
export const aText = check('a string', (value) => typeof value === 'string')
export const aBoolean = check('true or false', (value) => typeof value === 'boolean')
export const aFunction = check('a function', (value) => typeof value === 'function')

export const aNumberIn = (low: number, high: number) =>
  check(`a number from ${low} to ${high}`, (value) => isNumber(value) && value >= low && value <= high)

export const aWholeNumberIn = (low: number, high: number) =>
  check(`a whole number from ${low} to ${high}`, (value) => Number.isInteger(value) && aNumberIn(low, high).test(value))

export const oneOf = (options: readonly string[]) =>
  check(`one of ${options.map((option) => `'${option}'`).join(', ')}`, (value) => options.includes(value as string))

export const aListOf = (item: Check) =>
  check(`a list of which each is ${item.accepts}`, (value) => Array.isArray(value) && value.every(item.test))

export const either = (...checks: Check[]) =>
  check(checks.map(({ accepts }) => accepts).join(', or '), (value) => checks.some(({ test }) => test(value)))

export const optional = ({ accepts, test }: Check) => check(accepts, (value) => value === undefined || test(value))

export function show(value: unknown): string {
  if (typeof value === 'string') return `'${value}'`
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.map((item) => (Array.isArray(item) ? '…' : show(item))).join(', ')}]`
  return isRecord(value) ? 'an object' : String(value)
}

export function expectValue(name: string, value: unknown, { accepts, test }: Check) {
  if (!test(value)) throw new TypeError(`${name} must be ${accepts}, not ${show(value)}.`)
}

/** Checks each key that the object has. `prefix` goes before a key in a message. */
export function expectKeys(prefix: string, object: object, checks: Readonly<Record<string, Check>>) {
  for (const [key, value] of Object.entries(object)) {
    if (!Object.hasOwn(checks, key))
      throw new TypeError(`${prefix}${key} is unknown. The names are ${Object.keys(checks).join(', ')}.`)
    if (!checks[key].test(value)) expectValue(prefix + key, value, checks[key])
  }
}

export const anObject = check('an object', isRecord)
