import { Binary, Double, Int32 } from 'bson'

export type Keys = ReturnType<typeof keysOf>

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

export const wholeOf = (value: unknown) => (value instanceof Int32 ? value.value : undefined)

/** The values of a BSON object by key and type. One of another type counts as absent, as it does in Powder Toy. */
export function keysOf(given: unknown) {
  const object = isObject(given) ? given : {}
  const unread = new Set(Object.keys(object))

  const typed =
    <Value>(convert: (value: unknown) => Value) =>
    (key: string) => {
      unread.delete(key)
      return convert(object[key])
    }

  return {
    isPresent: isObject(given),
    unread: () => [...unread],
    any: typed((value) => value),
    flag: typed((value) => value === true),
    whole: typed(wholeOf),
    real: typed((value) => (value instanceof Double && Number.isFinite(value.value) ? value.value : undefined)),
    text: typed((value) => (typeof value === 'string' ? value : undefined)),
    bytes: typed((value) => (value instanceof Binary ? value.value() : undefined)),
    list: typed((value): unknown[] => (Array.isArray(value) ? value : [])),
  }
}
