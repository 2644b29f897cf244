#!/usr/bin/env node
import manifest from '../package.json'
import type { Command } from './command'
import { convert } from './convert'
import { messageOf, UsageError } from './errors'
import { HELP } from './help'
import { info } from './info'
import { complain, say } from './output'
import { run } from './run'

const COMMANDS: Readonly<Record<string, Command>> = { run, info, convert }

function main([name, ...args]: readonly string[]) {
  const flags = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)]
  if (name === 'help' || flags.includes('--help') || flags.includes('-h')) say(HELP)
  else if (flags.includes('--version') || flags.includes('-v')) say(manifest.version)
  else if (name === undefined) throw new UsageError('a command is needed. See silt --help.')
  else if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name](args)
  else throw new UsageError(`there is no ${name.startsWith('-') ? 'option' : 'command'} '${name}'. See silt --help.`)
  return 0
}

try {
  process.exitCode = await main(process.argv.slice(2))
} catch (error) {
  complain(`silt: ${messageOf(error)}`)
  process.exitCode = error instanceof UsageError ? 2 : 1
}
