import type { Vector } from '../../field/vector'
import type { Simulation } from '../../simulation/simulation'
import { isWithin } from '../brush/figures'
import { elementOf, topAt, variantOf } from '../field/look-up'
import { shownColors } from '../field/shown-colors'
import { labelled, type MenuTool } from '../toolbox/menu-tool'
import { propertyTool } from '../tools/property-tool'
import type { Editor, Prompt } from './editor'

const PROPERTY = 'DEFAULT_UI_PROPERTY'
const OPAQUE = 0xff000000

/** The tools that work with the editor's own state, or ask the player something. */
export function interfaceTools(editor: () => Editor, ask: (prompt: Prompt) => void): MenuTool[] {
  const writer = () => propertyTool(editor().settings.property)
  const property: Partial<MenuTool> = {
    stamp: (_sim, at, use) => use.brush.stamp(writer(), at, use),
    line: (_sim, from, to, use) => use.brush.line(writer(), from, to, use),
    box: (_sim, from, to, use) => use.brush.box(writer(), from, to, use),
    fill: (_sim, at, use) => use.brush.fill(writer(), at, use),
    onSelect: () => ask({ for: 'property' }),
  }

  function pickProperty(sim: Simulation, id: number) {
    const { field } = editor().settings.property
    editor().configure({ property: { field, value: sim.fields[field][id] } })
    editor().select('left', PROPERTY)
  }

  /** What opens a dialog waits for the release, or the dialog would open again in each frame. */
  function pick(sim: Simulation, { x, y }: Vector, isReleased: boolean) {
    const { settings, pointer, configure, select, selected } = editor()
    if (!isWithin(sim, x, y)) return
    if (settings.menu === 'decoration') return configure({ color: OPAQUE + shownColors(sim)(x, y) })
    const id = topAt(sim, x, y)
    const element = elementOf(sim, id)
    if (id === undefined || !element) return
    const tool = element.editing?.variants ? variantOf(sim, id) : element
    if (pointer.stroke?.modifiers.shift) {
      if (isReleased) pickProperty(sim, id)
    } else if (!tool) {
      if (isReleased) ask({ for: 'variant', like: id })
    } else if (selected('left').identifier !== tool.identifier) select('left', tool.identifier)
  }

  return [
    labelled(PROPERTY, 'property', 'tools', ['PROP', 0xfea900, 'Sets one property of particles.'], property),
    labelled('DEFAULT_UI_SIGN', 'interface', 'tools', ['SIGN', 0, 'Puts a label on the field.'], {
      freehandOnly: true,
      click: (_sim, at) => ask({ for: 'sign', at }),
    }),
    labelled('DEFAULT_UI_SAMPLE', 'interface', 'tools', ['SMPL', 0, 'Picks the element under the pointer.'], {
      freehandOnly: true,
      stamp: (sim, at) => pick(sim, at, false),
      line: (sim, _from, to) => pick(sim, to, false),
      click: (sim, at) => pick(sim, at, true),
    }),
    labelled('DEFAULT_UI_ADDLIFE', 'interface', 'life', ['CUST', 0xfea900, 'Adds a rule of your own.'], {
      freehandOnly: true,
      menuSort: 1,
      onSelect: () => ask({ for: 'variant' }),
    }),
  ]
}
