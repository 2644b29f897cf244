import { parseArgs } from 'node:util'
import { UsageError } from './errors'

/** Takes the arguments after its name, and returns the exit code. */
export type Command = (args: readonly string[]) => number | Promise<number>

/** Reads the text after a flag, or throws a `UsageError`. A switch has none. */
type Flag<Value> = ((text: string, flag: string) => Value) | 'switch'
type Values<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends (text: string, flag: string) => infer Value ? Value : true
}

export const aPath = (text: string) => text

export const aNumber = (wanted: string, test: (value: number) => boolean) => (text: string, flag: string) => {
  if (text.trim() === '' || !test(Number(text))) throw new UsageError(`${flag} takes ${wanted}, not '${text}'.`)
  return Number(text)
}

/** Splits a command's arguments into its files and the values of its flags. */
export function readArguments<Flags extends Record<string, Flag<unknown>>>(args: readonly string[], flags: Flags) {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => [name, { type: flag === 'switch' ? 'boolean' : 'string' } as const]),
  )
  const { tokens, positionals } = parseArgs({ args: [...args], options, strict: false, tokens: true })
  const values: Record<string, unknown> = {}
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) throw new UsageError(`there is no option '${rawName}'. See silt --help.`)
    if (flag === 'switch' && value !== undefined) throw new UsageError(`${rawName} takes no value.`)
    if (flag === 'switch') values[name] = true
    else if (!value || (!inlineValue && value.startsWith('--'))) throw new UsageError(`${rawName} needs a value.`)
    else values[name] = flag(value, rawName)
  }
  return { files: positionals, flags: values as Values<Flags> }
}
