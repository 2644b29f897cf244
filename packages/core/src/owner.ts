/** What a binding, a subscription or a timer belongs to and ends with: an entity, or an object that stands for one. */
export type Owner = number | { readonly entity: number }

/** A function, or the name of a method of the owner that could stand in for it. */
export type HandlerOf<Of extends Owner, Handler> =
  | Handler
  | (Of extends object ? { [Name in keyof Of]: Of[Name] extends Handler ? Name : never }[keyof Of] & string : never)

/** The id of an owner's entity. */
export const entityOf = (owner: Owner) => (typeof owner === 'number' ? owner : owner?.entity)

/** Makes a function of a handler. An owner that is an object is its `this`, and a method is looked up at each call. */
export function resolveHandler<Args extends unknown[]>(owner: Owner, handler: ((...args: Args) => unknown) | string) {
  const find = () => {
    const found = typeof handler === 'string' && typeof owner === 'object' ? Reflect.get(owner, handler) : handler
    if (typeof found === 'function') return found as (...args: Args) => unknown
    throw new TypeError(
      `A handler must be a function or the name of a method of its owner, and "${handler}" is neither.`,
    )
  }
  const first = find()
  return typeof owner === 'number' ? first : (...args: Args) => find().apply(owner, args)
}
