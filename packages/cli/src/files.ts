import { accessSync, constants, existsSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { messageOf, UsageError } from './errors'

const LARGEST_FILE = 256 * 2 ** 20

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOTDIR: 'a part of its path is no folder',
  ENOSPC: 'the disk is full',
}

const reasonOf = (error: unknown) => REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)

export function readFile(path: string): Uint8Array {
  try {
    if (statSync(path).size > LARGEST_FILE) throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MB`)
    return readFileSync(path)
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${reasonOf(error)}.`)
  }
}

/** Call it before the work, so that a long run is not lost to a slip in the path. */
export function expectWritable(path: string) {
  try {
    if (existsSync(path) && statSync(path).isDirectory()) throw new Error(REASONS.EISDIR)
    accessSync(existsSync(path) ? path : `${dirname(path)}/`, constants.W_OK)
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${reasonOf(error)}.`)
  }
}

/** A file that is already there stays whole if the writing fails. */
export function writeFile(path: string, bytes: Uint8Array) {
  const isDevice = existsSync(path) && !statSync(path).isFile()
  const draft = isDevice ? path : `${path}.${process.pid}.part`
  try {
    writeFileSync(draft, bytes)
    if (!isDevice) renameSync(draft, path)
  } catch (error) {
    if (!isDevice) rmSync(draft, { force: true })
    throw new Error(`cannot write ${path}: ${reasonOf(error)}.`)
  }
}
