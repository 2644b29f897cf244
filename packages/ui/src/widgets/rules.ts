import { darkTheme } from '../theme/theme'

/** What a property accepts, as a test and in words. */
export interface Rule {
  readonly accepts: string
  test(value: unknown): boolean
}

export type Rules<Props> = { readonly [Name in keyof Props]-?: Rule }

export const rule = (accepts: string, test: Rule['test']): Rule => ({ accepts, test })

export const oneOf = (...choices: readonly string[]) =>
  rule(`one of ${choices.map((choice) => `"${choice}"`).join(', ')}`, (value) => choices.includes(value as string))

export const either = (a: Rule, b: Rule) =>
  rule(`${a.accepts} or ${b.accepts}`, (value) => a.test(value) || b.test(value))

export const text = rule('a string', (value) => typeof value === 'string')
export const flag = rule('true or false', (value) => typeof value === 'boolean')
export const callback = rule('a function', (value) => typeof value === 'function')
export const list = rule('an array', Array.isArray)
export const record = rule('an object', (value) => typeof value === 'object' && value !== null)
export const number = rule('a finite number', Number.isFinite)
export const length = rule('a finite number from 0 up', (value) => Number.isFinite(value) && Number(value) >= 0)
export const count = rule('a whole number from 1 up', (value) => Number.isInteger(value) && Number(value) >= 1)
export const rgb = rule('a colour as 0xRRGGBB', (value) => typeof value === 'number' && (value & 0xffffff) === value)
export const color = either(rgb, oneOf(...Object.keys(darkTheme.colors)))
export const pixels = rule('{ width, height, data }, with four bytes for each pixel', (value) => {
  const { width, height, data } = Object(value)
  return count.test(width) && count.test(height) && data?.length === 4 * width * height
})
export const icon = rule('an object with SVG data as its path', (value) => text.test(Object(value).path))

function quote(value: unknown) {
  if (typeof value === 'string') return `"${value}"`
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'this object' : String(value)
}

export function check(what: string, value: unknown, { test, accepts }: Rule) {
  if (!test(value)) throw new TypeError(`${what} must be ${accepts}, not ${quote(value)}.`)
}
