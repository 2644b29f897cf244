import type { MenuSection } from '@siltkit/elements'
import type { Editor, MenuTool } from '@siltkit/elements/editor'

/** What a newcomer looks for comes first. */
const TITLES: Readonly<Record<MenuSection, string>> = {
  favourites: 'Favourites',
  powders: 'Powders',
  liquids: 'Liquids',
  explosives: 'Fire and explosives',
  solids: 'Solids',
  gases: 'Gases',
  electronics: 'Electronics',
  powered: 'Powered',
  sensors: 'Sensors',
  force: 'Force',
  nuclear: 'Radiation',
  special: 'Special',
  life: 'Life',
  walls: 'Walls',
  tools: 'Tools',
  decoration: 'Decoration',
}

export interface Section {
  readonly title: string
  readonly tools: readonly MenuTool[]
}

const isFromMod = ({ identifier }: MenuTool) => !identifier.startsWith('DEFAULT_')

/** The sections that have something to offer, or what a search finds. What mods add comes first, to be seen at once. */
export function sectionsOf({ tools, settings }: Editor, search: string): Section[] {
  if (search.trim()) {
    const found = tools.search(search)
    return [{ title: found.length > 0 ? 'Found' : 'Nothing found', tools: found }]
  }
  const menus = (Object.keys(TITLES) as MenuSection[]).filter((menu) => !settings.hiddenMenus.includes(menu))
  const ownTools = (menu: MenuSection) => tools.inMenu(menu).filter((tool) => menu === 'favourites' || !isFromMod(tool))
  return [
    { title: 'From mods', tools: tools.all().filter((tool) => tool.menuVisible && isFromMod(tool)) },
    ...menus.map((menu) => ({ title: TITLES[menu], tools: ownTools(menu) })),
  ].filter((section) => section.tools.length > 0)
}
