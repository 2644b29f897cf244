/** A piece of source. One that is left unfinished ends where Lua will complain of it. */
export interface Token {
  readonly kind: 'comment' | 'long string' | 'string' | 'number' | 'name' | 'symbol'
  readonly text: string
  readonly start: number
}

/** Source that cannot be compiled. */
export class SourceError extends SyntaxError {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message)
  }
}

/** Puts `text` in place of what lies from `start` up to `end`. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

const quoted = (quote: string) =>
  String.raw`${quote}[^${quote}\\\r\n]*(?:\\(?:z[ \t-\r]*|\r\n|\n\r|[^])[^${quote}\\\r\n]*)*${quote}?`

const PATTERNS: readonly (readonly [Token['kind'], string])[] = [
  ['long string', String.raw`(?:--)?\[=*\[`],
  ['comment', String.raw`--[^\r\n]*`],
  ['string', `${quoted('"')}|${quoted("'")}`],
  ['number', String.raw`0[xX](?:[pP][+-]|[\w.])*|\.?\d(?:[eE][+-]|[\w.])*`],
  ['name', String.raw`[\w\x80-\xff]+`],
  ['symbol', String.raw`::|\.{1,3}|[^ \t-\r]`],
]

const TOKEN = PATTERNS.map(([, pattern]) => `(${pattern})`).join('|')

/** Splits source as LuaJIT does. */
export function* tokensOf(source: string): Generator<Token> {
  const pattern = new RegExp(TOKEN, 'g')
  for (let found = pattern.exec(source); found; found = pattern.exec(source)) {
    const { 0: text, index: start } = found
    const [kind] = PATTERNS[found.indexOf(text, 1) - 1]
    if (kind !== 'long string') {
      yield { kind, text, start }
      continue
    }
    const closing = text.replace('--', '').replaceAll('[', ']')
    const end = source.indexOf(closing, pattern.lastIndex)
    if (end < 0) throw new SourceError(`unfinished long ${text[0] === '-' ? 'comment' : 'string'} near '<eof>'`, start)
    pattern.lastIndex = end + closing.length
    yield { kind: text[0] === '-' ? 'comment' : kind, text: source.slice(start, pattern.lastIndex), start }
  }
}

export function applyEdits(source: string, edits: Edit[]) {
  let result = ''
  let copied = 0
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    result += source.slice(copied, start) + text
    copied = end
  }
  return result + source.slice(copied)
}

export const lineAt = (source: string, offset: number) => source.slice(0, offset).split(/\r\n|\n\r|\r|\n/).length
