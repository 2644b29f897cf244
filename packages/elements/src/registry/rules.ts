import type { Vector } from '../field/vector'
import type { FieldName, ParticleFields } from '../particles/fields'
import type { Canvas } from '../picture/canvas'
import type { Display } from '../picture/display'
import type { Look } from '../picture/look'
import type { Simulation } from '../simulation/simulation'
import type { Editing } from './editing'
import type { Element } from './element'
import type { Passage } from './passage'
import type { ElementRef, TransitionName } from './properties'

/** A hook on one particle, which is given its pixel. */
export type Rule<Result = unknown> = (sim: Simulation, id: number, x: number, y: number) => Result

/** A hook on a particle and another that it has met. */
export type Meeting<Result = unknown> = (sim: Simulation, id: number, other: number) => Result

/** `normal` needs room, `brush` needs an empty pixel and may set a `ctype` instead, and `force` stacks. */
export type CreationMode = 'normal' | 'brush' | 'force'

/** What a particle does with a neighbour. For each neighbour, the first reaction that fires is the only one. */
export interface Reaction {
  /** The partners, by name or by a test of their definition. */
  readonly with: ElementRef | readonly ElementRef[] | ((element: Element) => boolean)
  /** How far it looks, from 1 (the 3 × 3 square, the default) to 4. Energy also meets the matter in its own pixel. */
  readonly reach?: number
  /** For each partner in each frame, from 0 to 1 (the default). */
  readonly chance?: number
  readonly when?: Meeting<boolean>
  /** A change of type alone, for this particle and for the partner. 'NONE' removes it. */
  readonly becomes?: ElementRef
  readonly otherBecomes?: ElementRef
  /** Runs after those changes. `true` ends the turn. */
  readonly effect?: Meeting
}

/** When an element's hooks have nothing to do, so that its particles may sleep. */
export interface Rest {
  /** Whether they would do nothing now. Always, if left out. */
  readonly when?: Rule<boolean>
  /** How far they look, from 1 (the default) to 4. A change that near wakes the particle. */
  readonly reach?: number
  /** The particle wakes when the pressure has moved this far. */
  readonly pressureDrift?: number
  /** Energy that comes within `reach` wakes it too. */
  readonly watchesEnergy?: boolean
}

/** The behaviour of an element: what `like` does not copy. A hook that throws is reported, and counts as silent. */
export interface ElementRules {
  readonly reactions?: readonly Reaction[]
  /** Runs in every frame, after heat and reactions and before the move. `true` ends the turn. */
  readonly update?: Rule
  /** Spares the call of `update` unless the particle is within all of these limits. */
  readonly updatesOnly?: {
    readonly lifeUpTo?: number
    readonly tempAbove?: number
    readonly ctypeAbove?: number
    /** From this pressure up, `ctypeAbove` does not count. */
    readonly anyCtypeFromPressure?: number
  }
  /** These three go around the reactions and the `update` that an element already has. */
  readonly beforeUpdate?: Rule
  readonly afterUpdate?: Rule
  readonly insteadOfUpdate?: Rule
  /** Stands in for transitions while heat is off. It runs after the update. */
  readonly withoutHeat?: Rule
  /** Without this, an element with a hook that runs in every frame never sleeps. */
  readonly rest?: Rest
  /**
   * Once in each frame for the whole element, even if it has no particles: after lives have counted down and before
   * the first turn, and after the last turn. Elements go by their numbers.
   */
  readonly beforePass?: (sim: Simulation) => unknown
  readonly afterPass?: (sim: Simulation) => unknown
  /** Runs on each particle that is awake, before the first turn of a frame: for state that all must change at once. */
  readonly latch?: (sim: Simulation, id: number) => unknown

  /** Changes the look, which starts flat in the element's colour. `true` keeps the result for the whole element. */
  readonly graphics?: (sim: Simulation, id: number, look: Look, display: Readonly<Display>) => unknown
  /** Draws beyond the particle's pixel, just before that is drawn. The look is what the display has made of it. */
  readonly draw?: (
    sim: Simulation,
    id: number,
    canvas: Canvas,
    look: Readonly<Look>,
    display: Readonly<Display>,
  ) => unknown
  /** Draws once for the whole element, over all particles, even if it has none. */
  readonly drawOver?: (sim: Simulation, canvas: Canvas, display: Readonly<Display>) => unknown

  /** Only `true` allows a new particle, or a change into this element. `how` is the mode, or the id being changed. */
  readonly createAllowed?: (sim: Simulation, x: number, y: number, how: CreationMode | number) => boolean
  /** Runs on a new particle, but not on a change of type. */
  readonly create?: (sim: Simulation, id: number, x: number, y: number, variant: number) => unknown
  /** Runs at a birth (`from` is 0), and just before a change to or from this element or a death (`to` is 0). */
  readonly changeType?: (sim: Simulation, id: number, from: number, to: number) => unknown
  /** The brush draws an element onto this particle. */
  readonly ctypeDraw?: (sim: Simulation, id: number, type: number, variant: number) => unknown
  /** Unless it is forced, the element is not made but put on the particle that is there. Returns whether it took. */
  readonly placeOn?: (sim: Simulation, occupant: number, mode: CreationMode) => boolean

  /** How the brush and the other tools treat it. */
  readonly editing?: Editing

  /** Fields that hold another particle's index while `ctype` has the `flag` bit. A paste ties the copies to each other. */
  readonly links?: readonly { readonly field: FieldName; readonly flag: number }[]
  /** It is being copied into a piece. The 32 bits that this gives, for what no field holds, come back to `onPaste`. */
  readonly onCopy?: (sim: Simulation, id: number) => number
  /** It has been made from a piece, and given the piece's fields but for those of `keptOnPaste`. */
  readonly onPaste?: (sim: Simulation, id: number, note: number, withAir: boolean) => unknown
  /** The fields that a paste leaves as the creation set them. */
  readonly keptOnPaste?: readonly FieldName[]
  /** Its piece is being flipped or turned. It passes the directions that it holds through `turn`. */
  readonly onTurn?: (fields: ParticleFields, place: number, turn: (x: number, y: number) => Vector) => unknown

  /** Runs when a transition has turned another element into this one, and set its `life`, which was `had`, to 0. */
  readonly afterTransition?: (sim: Simulation, id: number, from: number, cause: TransitionName, had: number) => unknown
  /** Whether it shares its heat in this frame, in place of the draw by `heatConduct`. */
  readonly conductsNow?: (sim: Simulation, id: number) => boolean
  /** For a liquid: whether it trades temperatures with the cooler one above it in this frame. */
  readonly convectsNow?: (sim: Simulation, id: number) => boolean
  /** Runs in each frame in which the particle shared its heat. */
  readonly afterConduction?: Rule
  /** The neighbours to leave out when this particle shares its heat. Their own turns are another matter. */
  readonly keepsHeatFrom?: Pick<Reaction, 'with' | 'when'>
  /** Stands in for `heatCapacity`, and 0 makes the particle an insulator. Call `sim.wake` when that starts or ends. */
  readonly heatCapacityNow?: (sim: Simulation, id: number) => number

  /** Who may come into its pixel, where `usual` goes by weight. It is asked once for each pair of elements. */
  readonly admits?: (mover: Element, usual: Passage) => Passage
  /** Whose pixel it may go into, where `usual` is the occupant's answer. It is asked once for each pair. */
  readonly enters?: (occupant: Element, usual: Passage) => Passage
  /** Decides each move for which the pair's answer is 'depends'. */
  readonly admitsNow?: (sim: Simulation, id: number, moverType: number) => Passage
  /** Another particle would swap with it. `true` removes that particle instead. */
  readonly swallows?: Meeting
  /** It has stopped another particle that is awake. */
  readonly onStruck?: Meeting
  /** It is blocked at this pixel, by a particle or a wall. `true` lets it share the pixel all the same. */
  readonly slipsInto?: Rule<boolean>
  /** Another particle has stopped it. */
  readonly onBlocked?: Meeting
  /** It is about to share another particle's pixel. */
  readonly onEnter?: Meeting
  /** It is about to leave for this pixel, which is empty or holds what it would displace. `true` keeps it back. */
  readonly refusesMove?: Rule<boolean>
  /** For a liquid under plain downward gravity: how far it flows through its own kind in a frame, up to 30 pixels. */
  readonly flowReach?: (sim: Simulation, id: number) => number
  /** For matter with a `falldown` of 0: moves it in place of the engine, whenever it has a velocity. */
  readonly move?: Rule
  /** For energy: runs before a move to this pixel. `true` calls the move off. */
  readonly steer?: Rule
  /** For energy: the move to this pixel was blocked. It replaces the plain reflection. */
  readonly bounce?: Rule
  /** Energy is about to bounce off it. `true` calls that off: the energy dies in its next turn, if still blocked. */
  readonly catchesEnergy?: Meeting<boolean>
  /** A fast particle stops at any matter on its way, even if it could pass through. */
  readonly stopsAtMatter?: boolean

  /**
   * It shuts its cell to air and ambient heat: always, or while this rule, which may look one pixel far, says so.
   * That goes on in its sleep. A paste assumes it until the first turn.
   */
  readonly airtight?: boolean | Rule<boolean>
  /** Those of its particles that have `ParticleFlag.glides` feel no `loss`. */
  readonly mayGlide?: boolean
  /** Its `hotAir` fades as the pressure nears this. */
  readonly pressureCeiling?: number
  /** What shares its pixel stays visible. */
  readonly yieldsEntry?: boolean
  /** It does not count towards the collapse of a crowded pixel. */
  readonly stacksFreely?: boolean
  /** It lives on inside a wall that would crush or absorb it. */
  readonly survivesWalls?: boolean
  /** The engine uses it for what explodes, what a charged wall starts, or what a crowded pixel collapses into. */
  readonly role?: 'fire' | 'spark' | 'collapse'
}
