import { resolveFromSource } from '@siltkit/tooling/source'

export default { base: './', resolve: resolveFromSource }
