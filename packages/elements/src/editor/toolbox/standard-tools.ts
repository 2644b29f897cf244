import { Wall } from '../../field/wall'
import { type DecorationMode, decorationTool, type Paint } from '../tools/decoration-tool'
import { simulationTools } from '../tools/simulation-tools'
import type { Tool } from '../tools/tool'
import { eraseAll, wallTool } from '../tools/wall-tool'
import { type Label, labelled } from './menu-tool'

/** In the order of their numbers. */
const WALLS: Readonly<Record<string, Label>> = {
  ERASE: ['Erase', 0x808080, 'Removes walls.'],
  CNDTW: ['Conductive wall', 0xc0c0c0, 'Stops everything, and carries a spark.'],
  EWALL: ['E-wall', 0x808080, 'A wall that opens while it is sparked.'],
  DTECT: ['Detector', 0xff8080, 'Sends a spark when a particle is inside.'],
  STRM: ['Streamline', 0x808080, 'Draws a line along the wind.'],
  FAN: ['Fan', 0x8080ff, 'Blows air. To aim it, draw a straight line that starts on the fan.'],
  LIQD: ['Liquid wall', 0xc0c0c0, 'Lets only liquids through, and carries a spark.'],
  ABSRB: ['Absorb wall', 0x808080, 'Swallows particles, and lets air through.'],
  WALL: ['Wall', 0x808080, 'Stops everything.'],
  AIR: ['Air-only wall', 0x3c3c3c, 'Lets only air through.'],
  POWDR: ['Powder wall', 0x575757, 'Lets only powders through.'],
  CNDTR: ['Conductor', 0xffff22, 'Carries a spark, and lets everything through.'],
  EHOLE: ['E-hole', 0x242424, 'Traps particles, and lets them go while it is sparked.'],
  GAS: ['Gas wall', 0x579777, 'Lets only gases through.'],
  GRVTY: ['Gravity wall', 0xffee00, 'Shields what it encloses from Newtonian gravity.'],
  ENRGY: ['Energy wall', 0xffaa00, 'Lets only light and other energy through.'],
  NOAIR: ['Air-block wall', 0xdcdcdc, 'Stops air, and lets particles through.'],
  ERASEA: ['Erase all', 0x808080, 'Removes walls, particles and signs.'],
  STASIS: ['Stasis wall', 0x800080, 'Freezes the particles inside until it is sparked.'],
}

const SIMULATION: Readonly<Record<keyof typeof simulationTools, Label>> = {
  heat: ['HEAT', 0xffdd00, 'Heats particles.'],
  cool: ['COOL', 0x00ddff, 'Cools particles.'],
  air: ['AIR', 0xffffff, 'Raises the pressure.'],
  vacuum: ['VAC', 0x303030, 'Lowers the pressure.'],
  attract: ['PGRV', 0xccccff, 'Pulls particles in. It needs Newtonian gravity.'],
  repel: ['NGRV', 0xaaccff, 'Pushes particles away. It needs Newtonian gravity.'],
  mix: ['MIX', 0xffd090, 'Stirs powders, liquids and gases.'],
  cyclone: ['CYCL', 0x132f5b, 'Whirls the air around.'],
  coolAir: ['AMBM', 0x00ddff, 'Cools the air. It needs ambient heat.'],
  warmAir: ['AMBP', 0xffdd00, 'Warms the air. It needs ambient heat.'],
  wind: ['WIND', 0x404040, 'Blows along your stroke.'],
}

const DECORATION: Readonly<Record<DecorationMode, Label>> = {
  add: ['ADD', 0, 'Adds a little of the colour to painted particles.'],
  subtract: ['SUB', 0, 'Takes a little of the colour from painted particles.'],
  multiply: ['MUL', 0, 'Brightens painted particles by the colour.'],
  divide: ['DIV', 0, 'Darkens painted particles by the colour.'],
  smudge: ['SMDG', 0, 'Blends paint with the paint around it.'],
  clear: ['CLR', 0, 'Removes paint.'],
  set: ['SET', 0, 'Paints particles in the colour.'],
}

const entriesOf = <Key extends string>(table: Readonly<Record<Key, Label>>) => Object.entries(table) as [Key, Label][]

const isWall = (number: number): number is Wall => Object.values<number>(Wall).includes(number)
const toolOfWall = (number: number): Tool => (isWall(number) ? wallTool(number) : eraseAll)

/** The tools for walls, for the air and for decoration, in Powder Toy's order. */
export const standardTools = (paint: Paint) => [
  ...entriesOf(WALLS).map(([end, label], wall) =>
    labelled(`DEFAULT_WL_${end}`, 'wall', 'walls', label, toolOfWall(wall)),
  ),
  ...entriesOf(SIMULATION).map(([key, label]) =>
    labelled(`DEFAULT_TOOL_${label[0]}`, 'simulation', 'tools', label, simulationTools[key]),
  ),
  ...entriesOf(DECORATION).map(([mode, label]) =>
    labelled(`DEFAULT_DECOR_${label[0]}`, 'decoration', 'decoration', label, decorationTool(mode, paint)),
  ),
]
