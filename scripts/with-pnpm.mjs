// Installs the workspace and runs one of its scripts with the pinned pnpm, on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }

function pnpm(...args) {
  // npm names its own script here, and Node can run that on every platform with no shell.
  const npm = process.env.npm_execpath ?? ''
  const [command, ...start] = npm.endsWith('npm-cli.js') ? [process.execPath, npm] : ['npm']
  const all = [...start, 'exec', '--yes', '--', packageManager, ...args]
  const { status } = spawnSync(command, all, { cwd: root, env, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

pnpm('install', '--frozen-lockfile')
pnpm('run', ...process.argv.slice(2))
