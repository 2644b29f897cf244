import { leaf, type Make } from './factory'
import { label } from './label'
import { textbox } from './textbox'

export const createTextFactories = (make: Make) => ({
  /** Text to read. The pointer goes through it, unless it is `selectable`. */
  label: leaf(make, label),
  /** One line of text to edit. In a page, the browser does the editing. */
  textbox: leaf(make, textbox),
})
