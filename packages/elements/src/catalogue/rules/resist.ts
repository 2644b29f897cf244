import type { Reaction } from '../../index'

function learning(cloners: readonly string[], field: 'ctype' | 'tmp'): Reaction {
  return {
    with: cloners,
    when: ({ fields }, id, cloner) => fields.ctype[cloner] !== fields.type[id],
    effect({ fields }, id, cloner) {
      fields[field][id] = fields.ctype[cloner]
    },
  }
}

/** Resist takes note of what the cloners beside it make: in `ctype`, or in `tmp` if they are the breakable kind. */
export const learningFromCloners = [learning(['CLNE', 'PCLN'], 'ctype'), learning(['BCLN', 'PBCN'], 'tmp')]
