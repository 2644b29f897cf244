import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'

/** Runs a command line of our own, with the folder's programs on the path. It throws with all that a failure printed. */
export function run(command, cwd) {
  // What npm and pnpm tell their scripts about this workspace is no part of a stranger's project.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(package|call|local_prefix|yes)$/.test(name),
  )
  const env = {
    ...Object.fromEntries(inherited),
    PATH: join(cwd, 'node_modules', '.bin') + delimiter + process.env.PATH,
  }
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8', timeout: 300_000 })
  if (status !== 0) throw new Error(`${command} failed in ${cwd}:\n${stdout}${stderr}`)
}
