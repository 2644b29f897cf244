export { createRebinding, type Rebinding } from './create-rebinding'
