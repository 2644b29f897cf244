import { expectValue, oneOf } from '../../checks'
import type { Toolbox, ToolRef } from '../toolbox/create-toolbox'
import { SLOTS, type Slot } from '../toolbox/menu-tool'

const ERASER = 'DEFAULT_PT_NONE'
const FIRST = { left: 'DEFAULT_PT_DUST', right: ERASER, middle: 'DEFAULT_UI_SAMPLE', filter: ERASER }
const FIRST_FOR_DECORATION = { ...FIRST, left: 'DEFAULT_DECOR_SET', right: 'DEFAULT_DECOR_CLR' }

/** Slots hold identifiers, so a mod's tool is still selected after the mod has been reloaded. */
export function createSelection(tools: Toolbox, isDecorating: () => boolean) {
  const [usual, decoration] = [{ ...FIRST }, { ...FIRST_FOR_DECORATION }]

  function slots(slot: Slot) {
    expectValue('A slot', slot, oneOf(SLOTS))
    return isDecorating() ? decoration : usual
  }

  return {
    selected(slot: Slot) {
      const first = isDecorating() ? FIRST_FOR_DECORATION : FIRST
      return tools.find(slots(slot)[slot]) ?? tools.find(first[slot]) ?? tools.get(ERASER)
    },
    put(slot: Slot, tool: ToolRef) {
      slots(slot)[slot] = tools.get(tool).identifier
    },
  }
}
