import type { Elements } from '@siltkit/elements'
import type { Omissions, Piece } from '@siltkit/elements/editor'
import { versionOf } from './header'
import { BUILT_IN } from './stored'

export const TYPE_BITS = 9
const TYPE_COUNT = 2 ** TYPE_BITS

/** From each version on, the highest number that a built-in element had. */
const HIGHEST_TYPES = [
  [0, 0, 160],
  [81, 7, 161],
  [83, 0, 162],
  [83, 4, 163],
  [84, 0, 166],
  [86, 0, 169],
  [87, 1, 172],
  [89, 0, 176],
  [90, 0, 178],
  [91, 0, 179],
  [92, 0, 185],
  [94, 0, 186],
  [96, 0, 191],
  // From here on, the palette lists them all.
  [98, 0, 0],
]

const RENAMED = [
  { from: 'TUGN', to: 'TUNG', upTo: versionOf(87, 1) },
  { from: 'REPL', to: 'RPEL', upTo: versionOf(90, 1) },
  { from: 'E180', to: 'HEAC', upTo: versionOf(92) },
  { from: 'E181', to: 'SAWD', upTo: versionOf(92) },
  { from: 'E182', to: 'POLO', upTo: versionOf(92) },
  { from: 'RAYT', to: 'LDTC', upTo: versionOf(93, 3) },
]

/** What these carried was once left out of the palette. */
const FORGOTTEN_CARRIERS = [
  { names: ['ICEI', 'SNOW', 'RSST', 'RSSS'], upTo: versionOf(98, 2) },
  { names: ['PLSM', 'EXOT', 'FWRK', 'WTRV', 'FIRE', 'BRMT', 'FOG', 'RIME'], upTo: versionOf(99, 5) },
]

/** How a file numbers its elements. */
export interface Numbering {
  version: number
  palette: readonly (readonly [identifier: string, number: number])[]
  /** The width of the type in a field that carries one. */
  typeBits: number
}

function identifiersOf({ version, palette }: Numbering, elements: Elements) {
  const identifiers: (string | undefined)[] = []
  const highest = HIGHEST_TYPES.findLast(([major, minor]) => version >= versionOf(major, minor))?.[2] ?? 0
  const firstUnused = version < versionOf(79) ? 144 : version < versionOf(80) ? 145 : 146
  for (const { type, identifier } of elements.all())
    if (type <= highest && (type < firstUnused || type > 146) && identifier.startsWith(BUILT_IN))
      identifiers[type] = identifier
  for (const [identifier, number] of palette) {
    const renamed = RENAMED.find(({ from, upTo }) => version <= upTo && identifier === BUILT_IN + from)
    if (number > 0 && number < TYPE_COUNT) identifiers[number] = renamed ? BUILT_IN + renamed.to : identifier
  }
  return identifiers
}

/** Gives the particles of a file the numbers of the running elements, and drops those that have none. */
export function applyPalette(
  { particles, palette }: Piece,
  numbering: Numbering,
  elements: Elements,
  omissions: Omissions,
) {
  const { version, typeBits } = numbering
  const identifiers = identifiersOf(numbering, elements)
  const byIdentifier = new Map(elements.all().map((element) => [element.identifier, element]))
  const running = identifiers.map((identifier = '') => byIdentifier.get(identifier))
  const forgotten = new Set(
    FORGOTTEN_CARRIERS.flatMap(({ names, upTo }) => (version <= upTo ? names.map((name) => BUILT_IN + name) : [])),
  )
  const nameOf = (number: number) => identifiers[number] ?? `#${number}`

  function carriedType(number: number, carrier: string) {
    const isUnlisted = identifiers[number] === undefined && forgotten.has(carrier)
    const element = isUnlisted && elements.exists(number) ? elements.get(number) : running[number]
    if (element) palette[element.type] = element.identifier
    else if (number !== 0) omissions.add('carriedType', 'unknown', nameOf(number))
    return element?.type ?? 0
  }

  for (let at = 0; at < particles.type.length; at++) {
    const number = particles.type[at]
    const element = running[number]
    particles.type[at] = element?.type ?? 0
    if (!element && number !== 0) omissions.add('particle', 'unknown', nameOf(number))
    if (!element) continue
    palette[element.type] = element.identifier
    for (const name of element.carriesTypeIn) {
      const value = particles[name][at]
      const type = carriedType(value & (2 ** typeBits - 1), element.identifier)
      particles[name][at] = ((value >> typeBits) << TYPE_BITS) | type
    }
  }
}
