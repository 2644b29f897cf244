/** Whether a value is a JSON object. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A value as a message shows it. */
export function show(value: unknown) {
  if (value === undefined) return 'missing'
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80))
  if (Array.isArray(value)) return 'a list'
  return isRecord(value) ? 'an object' : String(value)
}

/** Checked access to one JSON object. A field with no fallback is required. */
export class Fields {
  readonly raw: Record<string, unknown>
  /** What messages call the object. */
  readonly where: string

  constructor(value: unknown, where: string) {
    if (!isRecord(value)) throw new Error(`${where} must be an object, but is ${show(value)}.`)
    this.raw = value
    this.where = where
  }

  has = (key: string) => this.raw[key] !== undefined
  named = (where: string) => new Fields(this.raw, where)
  child = (key: string) => new Fields(this.raw[key] ?? {}, `${this.where}: "${key}"`)
  number = (key: string, fallback?: number) => this.#get<number>(key, fallback, 'a number', Number.isFinite)
  list = (key: string, fallback?: unknown[]) => this.#get(key, fallback, 'a list', Array.isArray)
  text = (key: string, fallback?: string) => this.#get(key, fallback, 'text', (value) => typeof value === 'string')

  flag(key: string, fallback?: boolean) {
    return this.#get(key, fallback, 'true or false', (value) => typeof value === 'boolean')
  }

  whole(key: string, min: number, max: number, fallback?: number) {
    const fits = (value: unknown) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max
    return this.#get(key, fallback, `a whole number from ${min} to ${max}`, fits)
  }

  fail(problem: string, cause?: unknown): never {
    throw new Error(`${this.where} ${problem}`, cause === undefined ? undefined : { cause })
  }

  unsupported(feature: string, remedy: string): never {
    this.fail(`${feature}, which is not supported. ${remedy}`)
  }

  #get<T>(key: string, fallback: T | undefined, expected: string, fits: (value: unknown) => boolean) {
    const value = this.raw[key] ?? fallback
    if (!fits(value)) throw new Error(`${this.where}: "${key}" must be ${expected}, but is ${show(value)}.`)
    return value as T
  }
}
