// Runs every check and every test, and ends with their sum. A check that fails counts as one failed test.
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { findChromium } from '../tooling/find-chromium.js'
import { membersOf, readJson, succeeds } from './workspace.mjs'

const CHECKS = {
  lint: 'biome ci --error-on-warnings .',
  'type check and build': 'turbo run typecheck build --continue --output-logs=errors-only',
  'import rules': 'node scripts/check-imports.mjs',
  'API reports': 'node scripts/check-api.mjs',
  'what ships': 'node scripts/shipping/check.mjs',
}

const tested = [...membersOf('packages'), ...membersOf('apps')].filter(({ manifest }) => manifest.scripts?.test)
const reportOf = ({ folder }) => join(folder, '.reports', 'vitest.json')
const total = { passed: 0, failed: 0 }

function fail(message, count = 1) {
  console.error(message)
  total.failed += count
}

function addResultsOf(member) {
  if (!existsSync(reportOf(member))) return fail(`The tests of ${member.name} did not run.`)
  const { success, numPassedTests, numFailedTests } = readJson(reportOf(member))
  total.passed += numPassedTests
  if (!success) fail(`The tests of ${member.name} failed.`, Math.max(1, numFailedTests))
}

try {
  process.env.CHROME_BIN = findChromium()
} catch (error) {
  fail(error.message)
}

if (total.failed === 0) {
  for (const [name, command] of Object.entries(CHECKS)) if (!succeeds(command)) fail(`Failed: ${name}.`)
  for (const member of tested) rmSync(reportOf(member), { force: true })
  const havePassed = succeeds('turbo run test --continue=always --output-logs=new-only --log-order=grouped')
  tested.forEach(addResultsOf)
  if (!havePassed && total.failed === 0) fail('A test run failed outside its tests.')
}

console.log(`${total.passed} passed, ${total.failed} failed`)
process.exitCode = total.failed > 0 ? 1 : 0
