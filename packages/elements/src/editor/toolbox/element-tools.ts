import type { Element } from '../../registry/element'
import type { Simulation } from '../../simulation/simulation'
import { elementTool, eraser } from '../tools/element-tool'
import type { Tool } from '../tools/tool'
import { labelled, type MenuTool } from './menu-tool'

function actionsOf({ type, editing }: Element): Partial<MenuTool> {
  if (type === 0) return eraser
  if (!editing?.placedOnRelease) return { ...elementTool(type), freehandOnly: editing?.brushInterval !== undefined }
  const click: Tool['click'] = (_sim, at, use) => use.brush.box(elementTool(type), at, at, use)
  return { click, freehandOnly: true }
}

export function toolOfElement(element: Element) {
  const { identifier, type, name, color, description, menuSection, menuVisible, menuSort } = element
  const rest = { ...actionsOf(element), element: type, menuVisible, menuSort }
  return labelled(identifier, 'element', menuSection, [name, color, description], rest)
}

export const toolsOfVariants = (sim: Simulation, { type, menuSection, editing }: Element) =>
  (editing?.variants?.(sim) ?? []).map(({ identifier, name, color, description, variant }) => {
    const rest = { ...elementTool(type, variant), element: type, variant }
    return labelled(identifier, 'element', menuSection, [name, color, description], rest)
  })
