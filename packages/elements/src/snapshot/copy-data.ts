/** A deep copy of objects, arrays and typed arrays. */
export function copyData<Data>(data: Data): Data {
  if (typeof data !== 'object' || data === null) return data
  if (Array.isArray(data)) return data.map(copyData) as Data
  if (ArrayBuffer.isView(data)) return (data as ArrayBufferView as Uint8Array).slice() as Data
  const prototype = Object.getPrototypeOf(data)
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null)
    throw new TypeError(`A simulation's memory must be plain data, not a ${data.constructor.name}.`)
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copyData(value)])) as Data
}
