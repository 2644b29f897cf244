import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, dirname, join } from 'node:path'
import { chromium } from 'playwright-core'

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], 'Google/Chrome/Application/chrome.exe')),
]

function installed() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((dir) => COMMANDS.map((name) => join(dir, name)))
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path))
}

function succeeds(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  return spawnSync(command, args, { env, stdio: 'ignore' }).status === 0
}

function installFromDebian() {
  if (process.getuid?.() === 0 && succeeds('apt-get', 'update')) succeeds('apt-get', 'install', '-y', 'chromium')
  return installed()
}

function installFromPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'))
  succeeds(process.execPath, join(folder, 'cli.js'), 'install', '--no-shell', 'chromium')
  return installed()
}

function install() {
  console.log('Installing Chromium for the browser tests…')
  return installFromDebian() ?? installFromPlaywright()
}

/** The path of a Chrome or Chromium, which is installed first if there is none. */
export function findChromium() {
  const chosen = process.env.CHROME_BIN
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_BIN names ${chosen}, which does not exist.`)
  const path = chosen || (installed() ?? install())
  if (!path) throw new Error('The browser tests need Chrome or Chromium: install one, or set CHROME_BIN to its path.')
  return path
}
