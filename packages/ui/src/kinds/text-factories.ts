import { leaf, type Make } from './factory'
import { label } from './label'

export const createTextFactories = (make: Make) => ({
  /** Text to read. The pointer goes through it. */
  label: leaf(make, label),
})
