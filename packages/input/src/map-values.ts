export const mapValues = <From, To>(entries: Readonly<Record<string, From>>, map: (value: From, name: string) => To) =>
  Object.fromEntries(Object.entries(entries).map(([name, value]) => [name, map(value, name)]))
