import type { FieldName } from '../particles/fields'
import type { FLAG_BITS, STATE_BITS } from './flag-bits'
import type { Rule } from './rules'

/** An element's number, the end of a built-in identifier ('SAND'), or a whole one ('MYMOD_PT_SLIME'). */
export type ElementRef = string | number

/** What decides how an element moves, and which walls let it through. */
export type MatterState = keyof typeof STATE_BITS
/** A property that an element either has or lacks. */
export type ElementFlag = keyof typeof FLAG_BITS

/** The sections of the menu, in Powder Toy's order. */
export const MENU_SECTIONS = [
  'walls',
  'electronics',
  'powered',
  'sensors',
  'force',
  'explosives',
  'gases',
  'liquids',
  'powders',
  'solids',
  'nuclear',
  'special',
  'life',
  'tools',
  'favourites',
  'decoration',
] as const

/** A section of the palette, as Powder Toy divides it. */
export type MenuSection = (typeof MENU_SECTIONS)[number]

/** What happens past a temperature or a pressure. */
export interface Transition {
  readonly limit: number
  /** 'NONE' removes the particle. A function picks the type, or declines with `undefined`. */
  readonly becomes?: ElementRef | Rule<number | undefined>
  /** Moves the limit by 2 K for each unit of pressure. A plain change between liquid and gas does so unasked. */
  readonly shiftsWithPressure?: boolean
}

/** What a new particle starts with. */
export type StartingFields = {
  readonly [Name in Exclude<FieldName, 'type' | 'x' | 'y'>]?: Name extends 'ctype' ? ElementRef : number
}

/** The plain data of an element: what `like` copies. */
export interface ElementProperties {
  /** The label in the menu. */
  readonly name: string
  readonly description: string
  /** 0xRRGGBB. */
  readonly color: number
  readonly menuSection: MenuSection
  readonly menuVisible: boolean
  /** Lower comes first. */
  readonly menuSort: number
  /** A disabled element does not exist, and its particles die. */
  readonly enabled: boolean

  /** Decides the layer, the walls that let it through and the default look. `falldown` decides how it moves. */
  readonly state: MatterState | readonly MatterState[]
  readonly flags: readonly ElementFlag[]

  /** How much the wind pushes it. */
  readonly advection: number
  /** How much it pushes the air. */
  readonly airDrag: number
  /** The share of its cell's wind that is left after its turn. */
  readonly airLoss: number
  /** The share of its own velocity that it keeps from frame to frame. */
  readonly loss: number
  /** The factor on its velocity when it hits something. */
  readonly collision: number
  readonly gravity: number
  readonly newtonianGravity: number
  /** The size of its random kicks. */
  readonly diffusion: number
  /** A quarter of the pressure that it adds in each frame. */
  readonly hotAir: number
  /** 1 piles up, 2 flows, 0 does neither. */
  readonly falldown: number
  /** The heavier displaces the lighter. */
  readonly weight: number

  /** Thousandths: the chance that a flame nearby lights it. */
  readonly flammable: number
  /** Not 0: it burns with no air beside it. With bit 2, pressure sets it off too. */
  readonly explosive: number
  /** Thousandths: the chance that a flame melts it while heat is off. */
  readonly meltable: number
  /** Thousandths: the chance that acid eats it. */
  readonly hardness: number
  /** The 30 bits of the spectrum that it reflects. */
  readonly photonReflectWavelengths: number

  /** Out of 250: the chance that it shares heat in a frame. 0 insulates. */
  readonly heatConduct: number
  readonly heatCapacity: number
  readonly lowTemperature: Transition
  readonly highTemperature: Transition
  readonly lowPressure: Transition
  readonly highPressure: Transition

  readonly starts: StartingFields
  /** The fields that hold the number of an element. */
  readonly carriesTypeIn: readonly FieldName[]
}

export const TRANSITIONS = ['lowTemperature', 'highTemperature', 'lowPressure', 'highPressure'] as const
export type TransitionName = (typeof TRANSITIONS)[number]
