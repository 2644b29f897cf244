import type { Command } from '../shortcuts'
import type { Studio } from '../studio'

/** Returns what to call in each step, to be told when a held control goes down or comes up. */
export function watchHeld({ input, scene }: Studio, command: Command, onChange: (isDown: boolean) => void) {
  let [isDown, wasDown] = [false, false]
  input.onControl(scene, command, () => (isDown = true))
  return () => {
    if (isDown !== wasDown) onChange(isDown)
    wasDown = isDown
    isDown = false
  }
}
