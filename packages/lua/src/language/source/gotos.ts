import { type Edit, SourceError, type Token } from './tokens'

/** Each of the three is the name of a marker: a call that stands in the source only to be found in the bytecode. */
export interface Jump {
  readonly from: string
  readonly to: string
  /** The local variables that have been declared at this marker outlive the jump. */
  readonly scope: string
}

interface Goto {
  readonly label: string
  readonly marker: string
  readonly start: number
}

interface Block {
  readonly isFunction: boolean
  /** `isLast`: no statement follows it in the block. */
  readonly labels: Map<string, { readonly marker: string; readonly start: number; isLast: boolean }>
  /** Where each `local` starts. */
  readonly locals: number[]
  readonly gotos: Goto[]
}

const OPENS = new Set(['do', 'then', 'else', 'repeat', 'function'])
const CLOSES = new Set(['end', 'else', 'elseif', 'until'])
const KEYWORD = /^(and|break|do|else|elseif|end|for|function|if|in|local|or|repeat|return|then|until|while)$/
/** After one of these, `goto` is only a name. */
const WANTS_MORE = /^(and|or|not|local|\.\.?|[-+*/%^#=<>,:])$/

const createBlock = (isFunction: boolean): Block => ({ isFunction, labels: new Map(), locals: [], gotos: [] })
const isName = (token?: Token) => token?.kind === 'name' && !KEYWORD.test(token.text)

/** Puts markers in place of each `goto` and label, and says which leads where. No name in `tokens` has the `prefix`. */
export function markGotos(tokens: readonly Token[], prefix: string, checkTime: () => void) {
  const edits: Edit[] = []
  const jumps: Jump[] = []
  const blocks = [createBlock(true)]
  let lastLabels: { isLast: boolean }[] = []

  function mark(start: number, end: number) {
    const marker = prefix + edits.length
    edits.push({ start, end, text: ` do ${marker}() end ` })
    return marker
  }

  /** The first token becomes the marker, and the lines between the others are kept. */
  function markInstead([first, ...others]: readonly Token[]) {
    for (const { start, text } of others) edits.push({ start, end: start + text.length, text: '' })
    return mark(first.start, first.start + first.text.length)
  }

  function resolve(jump: Goto, block: Block) {
    checkTime()
    const label = block.labels.get(jump.label)
    if (!label && block.isFunction) throw new SourceError(`undefined label '${jump.label}'`, jump.start)
    if (!label) return void blocks.at(-1)?.gotos.push(jump)
    const local = block.locals.find((start) => start > jump.start && start < label.start)
    if (local !== undefined && !label.isLast)
      throw new SourceError(`<goto ${jump.label}> jumps into the scope of a local variable`, jump.start)
    jumps.push({ from: jump.marker, to: label.marker, scope: local === undefined ? label.marker : mark(local, local) })
  }

  function close() {
    const block = blocks.pop() as Block
    for (const jump of block.gotos) resolve(jump, block)
  }

  function addLabel({ labels }: Block, parts: readonly Token[]) {
    const { text, start } = parts[1]
    if (labels.has(text)) throw new SourceError(`duplicate label '${text}'`, start)
    const label = { marker: markInstead(parts), start, isLast: true }
    labels.set(text, label)
    lastLabels.push(label)
  }

  function pass({ text, start }: Token) {
    if (text === ';') return
    // The condition after `until` still sees the block's variables.
    if (!CLOSES.has(text) || text === 'until') for (const label of lastLabels) label.isLast = false
    lastLabels = []
    if (text === 'local') blocks.at(-1)?.locals.push(start)
    if (CLOSES.has(text) && blocks.length > 1) close()
    if (OPENS.has(text)) blocks.push(createBlock(text === 'function'))
  }

  for (let at = 0; at < tokens.length; at++) {
    const block = blocks.at(-1) as Block
    const { text, start } = tokens[at]
    const next = tokens[at + 1]
    if (text === '::' && isName(next) && tokens[at + 2]?.text === '::') {
      addLabel(block, tokens.slice(at, at + 3))
      at += 2
      continue
    }
    pass(tokens[at])
    if (text === 'goto' && isName(next) && !WANTS_MORE.test(tokens[at - 1]?.text))
      block.gotos.push({ label: next.text, marker: markInstead([tokens[at], next]), start })
  }
  // A block that is left open is for Lua to complain of.
  if (blocks.length === 1) close()
  return { edits, jumps }
}
