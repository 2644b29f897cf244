import { TYPE_COUNT } from '../../kernel/shared/entry'
import { show } from '../checks'
import { BLANK, type Element, withChanges } from './element'
import type { ElementRef } from './properties'

export const BUILT_IN_PREFIX = 'DEFAULT_PT_'

export const wholeIdentifier = (name: string) => (name.includes('_PT_') ? name : BUILT_IN_PREFIX + name)
const shortIdentifier = (whole: string) =>
  whole.startsWith(BUILT_IN_PREFIX) ? whole.slice(BUILT_IN_PREFIX.length) : whole

/** Type 0: the empty pixel, and the eraser. */
const NONE = withChanges(
  { ...BLANK, identifier: `${BUILT_IN_PREFIX}NONE`, type: 0 },
  {
    name: 'NONE',
    description: 'Erases particles.',
    color: 0,
    state: [],
    loss: 0,
    weight: 100,
    hardness: 1,
    heatConduct: 0,
  },
)

export type Directory = ReturnType<typeof createDirectory>

/** Which element has which number and identifier. */
export function createDirectory() {
  const byType: (Element | undefined)[] = Array.from({ length: TYPE_COUNT }, () => undefined)
  const byName = new Map<string, number>()

  function put(element: Element) {
    byType[element.type] = element
    byName.set(element.identifier, element.type).set(shortIdentifier(element.identifier), element.type)
  }

  function remove({ type, identifier }: Element) {
    byType[type] = undefined
    byName.delete(identifier)
    byName.delete(shortIdentifier(identifier))
  }

  const find = (ref: unknown) => byType[typeof ref === 'number' ? ref : (byName.get(ref as string) ?? -1)]
  const list = () => byType.filter((element) => element !== undefined)

  function hintFor(ref: ElementRef) {
    const wanted = String(ref).toUpperCase()
    const near = list().find(
      ({ name, identifier }) => name.toUpperCase() === wanted || identifier.endsWith(`_${wanted}`),
    )
    return near ? ` Did you mean '${shortIdentifier(near.identifier)}'?` : ''
  }

  function need(ref: ElementRef) {
    const element = find(ref)
    if (!element) throw new RangeError(`There is no element ${show(ref)}.${hintFor(ref)}`)
    return element
  }

  /** Mods rely on this order: from 255 down, and then from 511 down. */
  function freeType() {
    const low = byType.lastIndexOf(undefined, 255)
    const type = low > 0 ? low : byType.lastIndexOf(undefined)
    if (type < 0) throw new RangeError(`All ${TYPE_COUNT - 1} element numbers are in use.`)
    return type
  }

  put(NONE)
  return { put, remove, find, need, list, freeType }
}
