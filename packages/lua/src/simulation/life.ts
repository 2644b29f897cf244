import { gameOfLife, type LifeRule } from '@siltkit/elements/catalogue'
import type { Host } from '../host/host'
import { accessor } from '../host/natives'
import type { Args } from '../vm/args'

const MOST_CUSTOM_RULES = 1000
const CODE_BITS = 2 ** 21 - 1

// Powder Toy is stricter than Silt: it has no 9 in a name, and no small letter or space in a rule.
const NAME = /^[a-z0-8-]{1,100}$/i
const RULE = /^[BS/\d]+$/

/** Powder Toy's words for the faults of a definition. */
const COMPLAINTS = {
  badName: 'Invalid name provided',
  badRule: 'Invalid rule provided',
  takenRule: 'This Custom GoL rule already exists',
  takenName: 'Duplicate name, cannot add',
} as const

const tableOf = ({ name, notation, code, color, fadedColor }: LifeRule) => ({
  name,
  rulestr: notation,
  rule: code,
  color1: color,
  color2: fadedColor,
})

/** The rules of the Game of Life, and its pace. */
export function installLife({ sim, define }: Host) {
  const life = gameOfLife(sim)

  function addCustomGol(args: Args) {
    const definition = {
      rule: args.isNumber(1) ? args.integer(1) & CODE_BITS : args.string(1),
      name: args.string(2),
      color: args.integer(3) & 0xffffff,
      fadedColor: args.integer(4) & 0xffffff,
    }
    const { name, rule } = definition
    const fault = !NAME.test(name) ? 'badName' : !RULE.test(String(rule)) ? 'badRule' : life.faultOf(definition)
    if (fault) throw new Error(COMPLAINTS[fault])
    if (life.customRules.length >= MOST_CUSTOM_RULES)
      throw new RangeError(`There can be no more than ${MOST_CUSTOM_RULES} custom rules`)
    life.addRule(definition)
  }

  const golSpeedRatio = accessor(
    () => life.framesPerGeneration,
    (args) => {
      if (args.integer(1) < 1) throw new RangeError('GSPEED must be at least 1')
      life.framesPerGeneration = args.integer(1)
    },
  )

  define('sim', {
    listDefaultGol: () => [life.builtInRules.map(tableOf)],
    listCustomGol: () => [life.customRules.map(tableOf)],
    addCustomGol,
    removeCustomGol: (args) => life.removeRule(args.string(1)),
    golSpeedRatio,
    gspeed: golSpeedRatio,
  })
}
