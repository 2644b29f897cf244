import { MENU_SECTIONS, type MenuTool } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import { TOOL_CALLBACKS } from './tool-callbacks'
import type { ToolIndex } from './tool-index'

const NEW_TOOL = { name: 'NULL', description: 'NULL Tool, does NOTHING' }
const MOST_TOOLS = 2000

/** What a mod said, which may be a section that no menu has. */
interface Listing {
  section: number
  isVisible: boolean
}

interface Scripted extends Listing {
  /** Calls off its freeing at the unload. */
  readonly disown: () => void
}

/** The `tools` table. */
export function installTools({ editor: { tools }, define, own, callback }: Host, { indexOf, toolAt }: ToolIndex) {
  const scripted = new Map<string, Scripted>()

  const listingOf = ({ identifier, menuSection, menuVisible }: MenuTool): Listing =>
    scripted.get(identifier) ?? { section: MENU_SECTIONS.indexOf(menuSection), isVisible: menuVisible }

  function needTool(args: Args) {
    const tool = toolAt(args.integer(1))
    if (!tool) throw new RangeError('Invalid tool')
    return tool
  }

  function free(identifier: string) {
    scripted.get(identifier)?.disown()
    scripted.delete(identifier)
    if (tools.find(identifier)) tools.free(identifier)
  }

  const allocate: Native = (args) => {
    for (const position of [1, 2]) if (args.type(position) !== 'string') args.refuse(position, 'string')
    const [group, name] = [args.string(1).toUpperCase(), args.string(2).toUpperCase()]
    if (name.includes('_')) throw new TypeError("The tool name may not contain '_'.")
    if (group.includes('_')) throw new TypeError("The group name may not contain '_'.")
    if (group === 'DEFAULT') throw new TypeError("You cannot create tools in the 'DEFAULT' group.")
    if (tools.find(`${group}_TOOL_${name}`)) throw new Error('Tool identifier already in use.')
    if (scripted.size === MOST_TOOLS) throw new RangeError(`Mods may have ${MOST_TOOLS} tools at most.`)
    const identifier = tools.allocate(group, name, NEW_TOOL)
    scripted.set(identifier, { ...listingOf(tools.get(identifier)), disown: own(() => free(identifier)) })
    return indexOf(identifier)
  }

  function read(tool: MenuTool, name: string) {
    const { section, isVisible } = listingOf(tool)
    const value = new Map<string, string | number | boolean>([
      ['Identifier', tool.identifier],
      ['Name', tool.name],
      ['Description', tool.description],
      ['Color', tool.color],
      ['Colour', tool.color],
      ['MenuSection', section],
      ['MenuVisible', isVisible],
      ['MenuSort', tool.menuSort],
    ]).get(name)
    if (value === undefined) throw new TypeError('Invalid tool property')
    return value
  }

  function list(tool: MenuTool, changes: Partial<Listing>) {
    const { section, isVisible } = Object.assign(listingOf(tool), changes)
    return { menuSection: MENU_SECTIONS[section] ?? 'tools', menuVisible: isVisible && section in MENU_SECTIONS }
  }

  function changeOf(tool: MenuTool, name: string, args: Args) {
    if (name === 'Name') return { name: args.string(3) }
    if (name === 'Description') return { description: args.string(3) }
    if (name === 'Color' || name === 'Colour') return { color: args.integer(3) & 0xffffff }
    if (name === 'MenuSection') return list(tool, { section: args.integer(3) })
    if (name === 'MenuVisible') return list(tool, { isVisible: args.flag(3) })
    if (name === 'MenuSort') return { menuSort: args.integer(3) }
    const [action, adapt] = TOOL_CALLBACKS.get(name) ?? []
    if (!action || !adapt) throw new TypeError('Invalid tool property')
    return {
      [action]: args.flag(3) ? adapt(callback(args.function(3), `the ${name} of ${tool.identifier}`)) : undefined,
    }
  }

  define('tools', {
    allocate,
    free(args) {
      const { identifier } = needTool(args)
      if (!scripted.has(identifier)) throw new RangeError('Can only free custom tools')
      free(identifier)
    },
    exists: (args) => toolAt(args.integer(1)) !== undefined,
    isCustom: (args) => scripted.has(needTool(args).identifier),
    property(args) {
      const [tool, name] = [needTool(args), args.string(2)]
      if (args.count() < 3) return read(tool, name)
      if (!scripted.has(tool.identifier)) throw new RangeError('Can only change properties of custom tools')
      return tools.set(tool.identifier, changeOf(tool, name, args))
    },
  })
}
