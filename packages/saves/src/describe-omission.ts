import type { Omission } from '@siltkit/elements/editor'

const LONGEST_NAME = 80

/** A name from a file may hold anything, and goes to terminals. */
const printable = (name = '') => name.slice(0, LONGEST_NAME).replace(/\p{C}/gu, '?')

/** One line for a player, such as '12 particles of the unknown element MYMOD_PT_SLIME'. */
export function describeOmission({ what, why, name, count }: Omission): string {
  const counted = (noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`
  const shown = printable(name)
  if (what === 'data') return `the unknown data '${shown}'`
  if (what === 'signText') return `characters that Powder Toy cannot show, in ${counted('sign')}`
  if (what === 'carriedType') return `the unknown element ${shown}, as held by ${counted('particle')}`
  if (why === 'outside') return `${counted(what)} outside the field`
  if (why === 'full') return `${counted(what)} more than there is room for`
  if (why === 'refused') return `${counted(what)} of ${shown}, which the element does not allow`
  return `${counted(what)} of the unknown ${what === 'wall' ? 'kind' : 'element'} ${shown}`
}
