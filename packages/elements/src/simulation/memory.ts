import type { State } from './state'

export function createMemory({ memory }: State) {
  return <Data extends object>(key: string, create: () => Data) => {
    if (!memory.has(key)) memory.set(key, create())
    return memory.get(key) as Data
  }
}
