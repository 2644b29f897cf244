import {
  aBoolean,
  aFunction,
  anObject,
  aText,
  aWholeNumber,
  aWholeNumberIn,
  type Check,
  expectKeys,
  expectValue,
  oneOf,
  optional,
  show,
} from '../../checks'
import { BUILT_IN_PREFIX } from '../../registry/directory'
import { MENU_SECTIONS, type MenuSection } from '../../registry/properties'
import type { Simulation } from '../../simulation/simulation'
import { toolOfElement, toolsOfVariants } from './element-tools'
import { labelled, type MenuTool, type ToolDefinition } from './menu-tool'

/** A tool's identifier, or the name of an element as `sim.create` takes it. */
export type ToolRef = string

/** All that can be picked from a menu. Elements come and go with the simulation's. */
export interface Toolbox {
  /** An unknown tool is an error. */
  get(tool: ToolRef): MenuTool
  find(tool: ToolRef): MenuTool | undefined
  /** Oldest first. */
  all(): MenuTool[]
  /** The visible tools of a menu, in the order in which to show them. */
  inMenu(section: MenuSection): MenuTool[]
  /** The visible tools whose name or description has a text in it, in any letter case. The best come first. */
  search(text: string): MenuTool[]
  /** Adds the tool `GROUP_TOOL_NAME`, and returns that identifier. */
  allocate(group: string, name: string, definition?: ToolDefinition): string
  /** Changes a tool that was allocated. `undefined` removes an action. */
  set(tool: ToolRef, changes: ToolDefinition): void
  free(tool: ToolRef): void
}

const anAction = optional(aFunction)
const CHECKS: Readonly<Record<keyof ToolDefinition, Check>> = {
  name: aText,
  description: aText,
  color: aWholeNumberIn(0, 0xffffff),
  menuSection: oneOf(MENU_SECTIONS),
  menuVisible: aBoolean,
  menuSort: aWholeNumber,
  freehandOnly: optional(aBoolean),
  accumulates: optional(aBoolean),
  apply: anAction,
  stamp: anAction,
  line: anAction,
  box: anAction,
  fill: anAction,
  drag: anAction,
  click: anAction,
  onSelect: anAction,
}

function checked(identifier: string, definition: ToolDefinition) {
  expectValue(`The definition of ${identifier}`, definition, anObject)
  expectKeys(`${identifier}: `, definition, CHECKS)
  return definition
}

function identifierFor(group: string, name: string) {
  for (const [part, text] of Object.entries({ group, name })) {
    expectValue(`A tool's ${part}`, text, aText)
    if (text.includes('_')) throw new TypeError(`A tool's ${part} may not contain '_', as ${show(text)} does.`)
  }
  if (group.toUpperCase() === 'DEFAULT') throw new TypeError("The group 'DEFAULT' is for built-in tools only.")
  return `${group}_TOOL_${name}`.toUpperCase()
}

/** How well a tool answers a search: 0 is best, and -1 is not at all. */
function rankOf({ name, description }: MenuTool, wanted: string) {
  const shown = name.toUpperCase()
  const isDescribed = description.toUpperCase().includes(wanted)
  return [shown === wanted, shown.startsWith(wanted), shown.includes(wanted), isDescribed].indexOf(true)
}

interface Surroundings {
  /** The tools that are not elements. */
  readonly standard: readonly MenuTool[]
  favourites(): readonly string[]
  onChange(): void
}

export function createToolbox(sim: Simulation, { standard, favourites, onChange }: Surroundings) {
  const { elements } = sim
  const elementList = [elements.get(0), ...elements.all()]
  const builtIns = elementList.filter(({ identifier }) => identifier.startsWith(BUILT_IN_PREFIX))
  // Mods know tools by their place in this order.
  const first = [
    ...builtIns.map(toolOfElement),
    ...builtIns.flatMap((element) => toolsOfVariants(sim, element)),
    ...standard,
    ...elementList.filter((element) => !builtIns.includes(element)).flatMap(({ type }) => toolsOfType(type)),
  ]
  const byIdentifier = new Map(first.map((tool) => [tool.identifier, tool]))

  const all = () => [...byIdentifier.values()]
  const visible = () => all().filter(({ menuVisible }) => menuVisible)
  const find = (tool: ToolRef) => byIdentifier.get(tool) ?? byIdentifier.get(BUILT_IN_PREFIX + tool)

  function toolsOfType(type: number) {
    return elements.exists(type) ? [toolOfElement(elements.get(type)), ...toolsOfVariants(sim, elements.get(type))] : []
  }

  function followElement({ type }: { type: number }) {
    const [old, fresh] = [all().filter(({ element }) => element === type), toolsOfType(type)]
    for (const { identifier } of old)
      if (!fresh.some((tool) => tool.identifier === identifier)) byIdentifier.delete(identifier)
    for (const tool of fresh) byIdentifier.set(tool.identifier, tool)
    // Mods change an element's physics in every frame, and a menu need not hear of that.
    if (JSON.stringify(old) !== JSON.stringify(fresh)) onChange()
  }

  function get(tool: ToolRef) {
    const found = find(tool)
    if (!found) throw new RangeError(`There is no tool ${show(tool)}.`)
    return found
  }

  function getCustom(tool: ToolRef) {
    const found = get(tool)
    if (found.kind !== 'custom') throw new RangeError(`${found.identifier} is not a tool that was allocated.`)
    return found
  }

  function store(tool: MenuTool) {
    byIdentifier.set(tool.identifier, Object.freeze(tool))
    onChange()
  }

  const tools: Toolbox = {
    get,
    find,
    all,
    inMenu(section) {
      expectValue('A menu', section, CHECKS.menuSection)
      const own = visible().filter(({ menuSection }) => menuSection === section)
      const liked = section === 'favourites' ? favourites().flatMap((tool) => find(tool) ?? []) : []
      return [...new Set([...liked, ...own.sort((a, b) => a.menuSort - b.menuSort)])]
    },
    search(text) {
      expectValue('The text of a search', text, aText)
      const ranked = visible().map((tool) => ({ tool, rank: rankOf(tool, text.trim().toUpperCase()) }))
      return ranked
        .filter(({ rank }) => rank >= 0)
        .sort((a, b) => a.rank - b.rank)
        .map(({ tool }) => tool)
    },
    allocate(group, name, definition = {}) {
      const identifier = identifierFor(group, name)
      if (byIdentifier.has(identifier)) throw new Error(`The identifier ${identifier} is already in use.`)
      const rest = { accumulates: true, ...checked(identifier, definition) }
      store(labelled(identifier, 'custom', 'tools', [name.toUpperCase(), 0xffffff, 'No description'], rest))
      return identifier
    },
    set: (tool, changes) => store({ ...getCustom(tool), ...checked(tool, changes) }),
    free(tool) {
      byIdentifier.delete(getCustom(tool).identifier)
      onChange()
    },
  }
  return { tools, dispose: sim.listen('elementchange', followElement) }
}
