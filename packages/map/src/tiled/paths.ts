/** A path with forward slashes and no needless dots. */
function cleanPath(path: string) {
  const parts: string[] = []
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** Where a path that is written in `file` leads. */
export const resolvePath = (file: string, path: string) =>
  cleanPath(/^([\\/]|\w+:)/.test(path) ? path : file.replace(/[^\\/]*$/, '') + path)

const fold = (path: string) => cleanPath(path).normalize().toLowerCase()
const tail = (path: string) => `/${fold(path).replace(/^(\.\.\/|\/)+/, '')}`
const stem = (path: string) => tail(path).replace(/\.(json|ts[jx]|png|webp|gif|jpe?g|bmp|svg|avif)$/, '')
const endAlike = (a: string, b: string) => a.endsWith(b) || b.endsWith(a)

const MATCHES: ((a: string, b: string) => boolean)[] = [
  (a, b) => a === b,
  (a, b) => fold(a) === fold(b),
  (a, b) => endAlike(tail(a), tail(b)),
  (a, b) => endAlike(stem(a), stem(b)),
]

/** The entry whose key is closest to a path: slashes, letter case, leading folders and the extension may differ. */
export function findByPath<T>(entries: Readonly<Record<string, T>>, path: string, what: string): T {
  const keys = Object.keys(entries)
  const quoted = (names: string[]) => names.map((name) => `"${name}"`).join(', ') || 'none'
  for (const matches of MATCHES) {
    const found = keys.filter((key) => matches(key, path))
    if (found.length === 1) return entries[found[0]]
    if (found.length > 1) throw new Error(`The ${what} "${path}" could be any of ${quoted(found)}. Use its whole path.`)
  }
  throw new Error(`The ${what} "${path}" is missing. Add it to the "${what}s" option, which has: ${quoted(keys)}.`)
}
