import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

/** The members of the workspace in `packages` or `apps`. */
export const membersOf = (group) =>
  readdirSync(join(root, group))
    .map((name) => ({ name, folder: join(root, group, name) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((member) => ({ ...member, manifest: readJson(member.folder, 'package.json') }))

/** Runs a command line of our own at the root. Returns whether it succeeded. */
export const succeeds = (command) => spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status === 0
