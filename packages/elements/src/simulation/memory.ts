/** Returns the function that finds data by its key, and makes it on first use. */
export function createMemory(store: Map<string, object>) {
  return <Data extends object>(key: string, create: () => Data) => {
    if (!store.has(key)) store.set(key, create())
    return store.get(key) as Data
  }
}
