export { default } from '@siltkit/tooling/vitest'
