import type { MenuSection } from '../../registry/properties'
import type { Tool } from '../tools/tool'

/** The places of selected tools: the three buttons, and the element that the replace and delete modes look for. */
export const SLOTS = ['left', 'right', 'middle', 'filter'] as const

/** A place that holds a selected tool. */
export type Slot = (typeof SLOTS)[number]

/** A tool with what a menu needs to show it. */
export interface MenuTool extends Tool {
  /** Such as 'DEFAULT_PT_SAND', 'DEFAULT_WL_FAN' or 'MYMOD_TOOL_ZAP'. */
  readonly identifier: string
  /** An `interface` tool leaves the field alone, and a `custom` one comes from `allocate`. */
  readonly kind: 'element' | 'wall' | 'simulation' | 'decoration' | 'property' | 'interface' | 'custom'
  readonly name: string
  readonly description: string
  /** 0xRRGGBB. */
  readonly color: number
  readonly menuSection: MenuSection
  readonly menuVisible: boolean
  /** Lower comes first. */
  readonly menuSort: number
  /** Every stroke with it is freehand. */
  readonly freehandOnly?: boolean
  /** The type and the variant that an `element` tool draws. */
  readonly element?: number
  readonly variant?: number
  /** It has been put in a slot. */
  readonly onSelect?: (slot: Slot) => unknown
}

/** Any of a custom tool's labels and actions. */
export type ToolDefinition = Partial<Omit<MenuTool, 'identifier' | 'kind' | 'element' | 'variant'>>

export type Label = readonly [name: string, color: number, description: string]

export const labelled = (
  identifier: string,
  kind: MenuTool['kind'],
  menuSection: MenuSection,
  [name, color, description]: Label,
  rest: Partial<MenuTool>,
): MenuTool =>
  Object.freeze({ identifier, kind, name, color, description, menuSection, menuVisible: true, menuSort: 0, ...rest })
