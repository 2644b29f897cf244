import { TYPE_COUNT } from '../../kernel/shared/entry'
import { aListOf, anObject, aText, aWholeNumberIn, expectValue, optional } from '../checks'
import { type Directory, wholeIdentifier } from './directory'
import { BLANK, type BuiltInElement } from './element'

/** Gives each built-in element its number before any is defined, so that they can name each other. */
export function reserveBuiltIns(directory: Directory, builtIns: readonly BuiltInElement[]) {
  expectValue('elements', builtIns, aListOf(anObject))
  const numberedFirst = [...builtIns].sort((a, b) => Number(a.type === undefined) - Number(b.type === undefined))

  for (const { identifier: name, type } of numberedFirst) {
    expectValue("An element's identifier", name, aText)
    const identifier = wholeIdentifier(name)
    expectValue(`${identifier}: type`, type, optional(aWholeNumberIn(1, TYPE_COUNT - 1)))
    const rival = directory.find(identifier) ?? directory.find(type)
    if (rival) throw new Error(`${identifier} has the same identifier or type as ${rival.identifier}.`)
    directory.put({ ...BLANK, identifier, type: type ?? directory.freeType() })
  }
}
