import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

const SILT = fileURLToPath(new URL('../dist/silt.js', import.meta.url))

/** A folder with these files, for one test, and the built command running in it. */
export function inFolder(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'silt-cli-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content)

  function silt(...args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [SILT, ...args], { cwd, encoding: 'utf8' })
    return { status, stdout, stderr }
  }
  return { silt, pathOf: (name) => join(cwd, name) }
}
