import { existsSync, readFileSync } from 'node:fs'
import { catalogue } from '@siltkit/elements/catalogue'
import { expect, it } from 'vitest'
import { elementReference, REFERENCE_FILE } from '../../scripts/element-reference.js'

const written = readFileSync(REFERENCE_FILE, 'utf8')

it('keeps docs/elements.md current', () => {
  expect(written, 'Build, then run scripts/write-element-reference.js').toBe(elementReference())
})

it('links each element to a file that exists', () => {
  const links = [...written.matchAll(/^\| \[(\w+)\]\((.+?)\)/gm)]
  expect(links.map(([, name]) => name).sort()).toEqual(catalogue.map(({ identifier }) => identifier).sort())
  expect(links.filter(([, , path]) => !existsSync(new URL(path, REFERENCE_FILE)))).toEqual([])
})
