import { TYPE_COUNT } from '../../kernel/shared/entry'
import {
  AIRTIGHT,
  CONDUCTS,
  ENERGY,
  EXISTS,
  FEELS_CHARGE,
  HAS_ADDED_HOOKS,
  RESTLESS,
  SOLID,
  YIELDS_ENTRY,
} from '../../kernel/shared/traits'
import { ParticleFlag } from '../particles/fields'
import { type Element, statesOf } from './element'
import { FLAG_BITS, STATE_BITS } from './flag-bits'
import type { Guard } from './guard'
import { hookBitsOf } from './hook-bits'
import { type ElementRef, TRANSITIONS } from './properties'
import type { ElementRules, Reaction } from './rules'
import { type CompiledReaction, noStart, rulesFrom, type Tables, UNCHANGED } from './tables'

const SET_OFF_BY_PRESSURE = 2
const EXPLOSION_PRESSURE = 2.5
/** A sleeper that is woken in the middle of a frame makes its pressure twice, which must be too little to see. */
const FAINT_HOT_AIR = 0.002
const NEVER = Number.POSITIVE_INFINITY

function traitsOf(element: Element) {
  let traits = element.enabled ? EXISTS : 0
  for (const state of statesOf(element)) traits |= STATE_BITS[state]
  for (const flag of element.flags) traits |= FLAG_BITS[flag]
  if (element.beforeUpdate || element.afterUpdate || element.insteadOfUpdate) traits |= HAS_ADDED_HOOKS
  if (element.airtight) traits |= AIRTIGHT
  if (element.yieldsEntry) traits |= YIELDS_ENTRY
  if (traits & CONDUCTS || element.role === 'spark') traits |= FEELS_CHARGE

  // An element's `rest` speaks for its own hooks, and knows nothing of those that were put around them later.
  const hasBusyHooks = (element.update || element.afterConduction) && !element.rest
  const drivesAir = element.pressureCeiling !== undefined || Math.abs(element.hotAir) > FAINT_HOT_AIR
  if (hasBusyHooks || drivesAir || traits & (HAS_ADDED_HOOKS | ENERGY)) traits |= RESTLESS
  return traits
}

/** Writes what concerns one element alone into the tables. `typeOf` gives 0 for an element that is gone. */
export function compileElement(tables: Tables, element: Element, typeOf: (ref: ElementRef) => number, guard: Guard) {
  const { type } = element
  const guarded = <Value>(value: Value, name: string) =>
    typeof value === 'function'
      ? guard.wrap(value as Value & (() => unknown), `${name} of ${element.identifier}`)
      : value
  const target = (ref: ElementRef | undefined) => (ref === undefined ? UNCHANGED : typeOf(ref))

  function testOf(partner: Reaction['with'], name: string): (other: Element) => boolean {
    if (typeof partner === 'function') return guarded((other: Element) => other.type !== 0 && partner(other), name)
    const types = [partner].flat().map(typeOf)
    return (other) => other.type !== 0 && types.includes(other.type)
  }

  function compileMotion() {
    const isSolid = (tables.traits[type] & SOLID) !== 0
    for (const name of ['advection', 'airDrag', 'airLoss', 'loss', 'collision', 'diffusion', 'falldown'] as const)
      tables[name][type] = element[name]
    tables.gravity[type] = isSolid ? 0 : element.gravity
    tables.newtonianGravity[type] = isSolid ? 0 : element.newtonianGravity
    tables.glideFlag[type] = element.mayGlide ? ParticleFlag.glides : 0
    tables.pressureMade[type] = 4 * element.hotAir
    tables.pressureCeiling[type] = element.pressureCeiling ?? NEVER
  }

  function compileHeatAndPressure() {
    tables.conductionOdds[type] = element.conductsNow ? 65536 : Math.round((65536 * element.heatConduct) / 250)
    const capacity = element.heatCapacityNow ? Number.NaN : element.heatCapacity
    tables.heatWeight[type] = element.heatConduct === 0 ? 0 : capacity
    for (const name of TRANSITIONS) {
      const { limit, becomes } = element[name]
      const unreachable = name.startsWith('low') ? -NEVER : NEVER
      tables.transitions[name].limit[type] = becomes === undefined ? unreachable : limit
      tables.transitions[name].outcome[type] = typeof becomes === 'function' ? guarded(becomes, name) : target(becomes)
    }
    tables.explodesAbove[type] = element.explosive & SET_OFF_BY_PRESSURE ? EXPLOSION_PRESSURE : NEVER
    tables.safePressure[type] = Math.min(tables.explodesAbove[type], tables.transitions.highPressure.limit[type])
    tables.blastHeat[type] = Math.trunc(element.flammable / 2)
  }

  function compileRules() {
    const rest = element.rest && { ...element.rest, when: guarded(element.rest.when, 'rest.when') }
    const kept = element.keepsHeatFrom
    const keepsHeatFrom = kept && {
      with: testOf(kept.with, 'keepsHeatFrom'),
      when: guarded(kept.when, 'keepsHeatFrom'),
    }
    const nested: ElementRules = { rest, keepsHeatFrom }
    tables.rules[type] = rulesFrom((name) => nested[name] ?? guarded(element[name], name))
    tables.reactions[type] = (element.reactions ?? []).map(
      (source): CompiledReaction => ({
        isWith: testOf(source.with, 'a reaction'),
        isPartner: new Uint8Array(TYPE_COUNT),
        reach: source.reach ?? 1,
        chance: source.chance ?? 1,
        when: guarded(source.when, 'a reaction'),
        becomes: target(source.becomes),
        otherBecomes: target(source.otherBecomes),
        effect: guarded(source.effect, 'a reaction'),
      }),
    )
    tables.hooks[type] = hookBitsOf(element)
    tables.restReach[type] = element.rest?.reach ?? 1
    tables.pressureDrift[type] = element.rest?.pressureDrift ?? NEVER
    tables.updatesUpToLife[type] = element.update ? (element.updatesOnly?.lifeUpTo ?? NEVER) : -NEVER
    tables.updatesAboveTemp[type] = element.updatesOnly?.tempAbove ?? -NEVER
    tables.updatesAboveCtype[type] = element.updatesOnly?.ctypeAbove ?? -NEVER
    tables.updatesFromPressure[type] = element.updatesOnly?.anyCtypeFromPressure ?? NEVER
    tables.reactionReach[type] = Math.max(0, ...tables.reactions[type].map(({ reach }) => reach))
  }

  const { ctype = 0 } = element.starts
  // Assigned and not spread, so that all have one shape.
  tables.starts[type] = Object.assign(noStart(), element.starts, {
    ctype: typeof ctype === 'string' ? typeOf(ctype) : ctype,
  })
  tables.traits[type] = traitsOf(element)
  compileMotion()
  compileHeatAndPressure()
  compileRules()
}
