import { isGamepadButton } from '../buttons/names'
import { check, SHARE } from '../check'
import type { State } from '../state/state'
import type { AnalogOptions, Input } from '../types'
import type { Controls } from './controls'
import { hears } from './rank'
import type { Runner } from './runner'

/** Reads controls as amounts, so that axes follow contexts and rebinding as everything else does. */
export function createAnalog(state: State, { controlNamed, polled, adjust }: Controls, runner: Runner) {
  function amountOf(name: string, { player }: AnalogOptions = {}) {
    const control = controlNamed(name)
    const trigger = adjust(control, { player })
    polled.add(control)
    if (state.blocks) return 0
    // A tap that has already ended counts for its step.
    const taps = state.changes.filter(({ phase }) => phase === 'down').map(({ press }) => press)
    let amount = Number(
      [...state.down, ...taps].some((press) => !isGamepadButton(press.button) && hears(trigger, press)),
    )
    for (const { button, player, value } of state.padInputs.values())
      if (value > amount && hears(trigger, runner.pressOf([button], player, state.turn + 1))) amount = value
    return amount
  }

  /** The dead zone is round, and the rest is stretched to reach from 0 to 1. */
  function shape(x: number, y: number, { deadZone = 0.15 }: AnalogOptions = {}) {
    check('deadZone', deadZone, SHARE)
    const length = Math.hypot(x, y)
    if (Math.min(length, 1) <= deadZone) return { x: 0, y: 0 }
    const shaped = Math.min((length - deadZone) / (1 - deadZone), 1)
    return { x: (x / length) * shaped, y: (y / length) * shaped }
  }

  const between = (negative: string, positive: string, options?: AnalogOptions) =>
    amountOf(positive, options) - amountOf(negative, options)

  return {
    value: (control, options) => shape(amountOf(control, options), 0, options).x,
    axis: (negative, positive, options) => shape(between(negative, positive, options), 0, options).x,
    vector: (left, right, up, down, options) =>
      shape(between(left, right, options), between(up, down, options), options),
  } satisfies Partial<Input>
}
