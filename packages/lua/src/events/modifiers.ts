import type { Modifiers } from '@siltkit/input'

const SIDES = {
  ShiftLeft: 0x1,
  ShiftRight: 0x2,
  ControlLeft: 0x40,
  ControlRight: 0x80,
  AltLeft: 0x100,
  AltRight: 0x200,
  MetaLeft: 0x400,
  MetaRight: 0x800,
}

const pair = (name: string, left: number, right: number) => ({
  [`L${name}`]: left,
  [`R${name}`]: right,
  [name]: left | right,
})

/** SDL's bits for the modifier keys and the locks. */
export const MODIFIER_BITS: Readonly<Record<string, number>> = {
  NONE: 0,
  ...pair('SHIFT', SIDES.ShiftLeft, SIDES.ShiftRight),
  ...pair('CTRL', SIDES.ControlLeft, SIDES.ControlRight),
  ...pair('ALT', SIDES.AltLeft, SIDES.AltRight),
  ...pair('GUI', SIDES.MetaLeft, SIDES.MetaRight),
  NUM: 0x1000,
  CAPS: 0x2000,
  MODE: 0x4000,
}

export function modifierBitsOf({ modifierKeys, numLock, capsLock, altGraph }: Modifiers) {
  const { NUM, CAPS, MODE } = MODIFIER_BITS
  const locks = (numLock ? NUM : 0) | (capsLock ? CAPS : 0) | (altGraph ? MODE : 0)
  return modifierKeys.reduce((bits, key) => bits | SIDES[key], locks)
}
