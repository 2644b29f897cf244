import type { Element, Elements, MenuSection } from '@siltkit/elements'

/** What a newcomer looks for comes first. */
const TITLES: Readonly<Record<MenuSection, string>> = {
  powders: 'Powders',
  liquids: 'Liquids',
  solids: 'Solids',
  explosives: 'Fire and explosives',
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
  favourites: 'Favourites',
}

export interface Section {
  readonly title: string
  readonly elements: readonly Element[]
}

/** The sections that have something to offer, each in its menu order. */
export function sectionsOf(elements: Elements): Section[] {
  const offered = elements.all().filter(({ menuVisible }) => menuVisible)
  offered.sort((a, b) => a.menuSort - b.menuSort)
  return Object.entries(TITLES)
    .map(([key, title]) => ({ title, elements: offered.filter(({ menuSection }) => menuSection === key) }))
    .filter((section) => section.elements.length > 0)
}
