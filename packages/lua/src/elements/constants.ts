import type { ElementFlag, MatterState, MenuSection } from '@siltkit/elements'
import { numbered } from '../host/natives'

export const TYPE_COUNT = 512
export const NO_TRANSITION = -1
/** A transition that the element's own rules decide. */
export const SPECIAL_TRANSITION = TYPE_COUNT

type Bits<Name extends string> = Readonly<Record<Name, readonly [constant: string, bit: number]>>

export const STATES: Bits<MatterState> = {
  powder: ['TYPE_PART', 1],
  liquid: ['TYPE_LIQUID', 2],
  solid: ['TYPE_SOLID', 4],
  gas: ['TYPE_GAS', 8],
  energy: ['TYPE_ENERGY', 16],
}

export const FLAGS: Bits<ElementFlag> = {
  conducts: ['PROP_CONDUCTS', 1 << 5],
  passesLight: ['PROP_PHOTPASS', 1 << 6],
  yieldsToNeutrons: ['PROP_NEUTPENETRATE', 1 << 7],
  absorbsNeutrons: ['PROP_NEUTABSORB', 1 << 8],
  passesNeutrons: ['PROP_NEUTPASS', 1 << 9],
  deadly: ['PROP_DEADLY', 1 << 10],
  glowsHot: ['PROP_HOT_GLOW', 1 << 11],
  cellular: ['PROP_LIFE', 1 << 12],
  radioactive: ['PROP_RADIOACTIVE', 1 << 13],
  lifeCountsDown: ['PROP_LIFE_DEC', 1 << 14],
  diesWithoutLife: ['PROP_LIFE_KILL', 1 << 15],
  diesAfterCountdown: ['PROP_LIFE_KILL_DEC', 1 << 16],
  sparesEmbers: ['PROP_SPARKSETTLE', 1 << 17],
  ignoresAmbientHeat: ['PROP_NOAMBHEAT', 1 << 18],
  noCtypeDraw: ['PROP_NOCTYPEDRAW', 1 << 20],
}

/** In the order of their numbers. */
const SECTION_CONSTANTS: Readonly<Record<MenuSection, string | undefined>> = {
  walls: 'SC_WALL',
  electronics: 'SC_ELEC',
  powered: 'SC_POWERED',
  sensors: 'SC_SENSOR',
  force: 'SC_FORCE',
  explosives: 'SC_EXPLOSIVE',
  gases: 'SC_GAS',
  liquids: 'SC_LIQUID',
  powders: 'SC_POWDERS',
  solids: 'SC_SOLIDS',
  nuclear: 'SC_NUCLEAR',
  special: 'SC_SPECIAL',
  life: 'SC_LIFE',
  tools: 'SC_TOOL',
  favourites: undefined,
  decoration: 'SC_DECO',
}

export const SECTIONS = Object.keys(SECTION_CONSTANTS) as readonly MenuSection[]

export const PARTICLE_FLAGS = { FLAG_STAGNANT: 1, FLAG_SKIPMOVE: 2, FLAG_MOVABLE: 8, FLAG_PHOTDECO: 8 }

const REMOVED = ['PROP_BLACK', 'PROP_DRAWONCTYPE', 'ST_NONE', 'ST_SOLID', 'ST_LIQUID', 'ST_GAS']

export const ELEMENT_CONSTANTS: Readonly<Record<string, number>> = {
  ...Object.fromEntries([...Object.values(STATES), ...Object.values(FLAGS)]),
  ...Object.fromEntries(Object.values(SECTION_CONSTANTS).flatMap((name, value) => (name ? [[name, value]] : []))),
  ...Object.fromEntries(REMOVED.map((name) => [name, 0])),
  ...numbered('UPDATE_', ['AFTER', 'REPLACE', 'BEFORE']),
  ...PARTICLE_FLAGS,
  NUM_MENUSECTIONS: SECTIONS.length,
  NUM_UPDATEMODES: 3,
}
