/** The built-in Life rules in order: the element number that each once had, and its one or two colours. */
export const LIFE_RULES: readonly (readonly [oldType: number, first: number, second?: number])[] = [
  [78, 0x0cac00],
  [79, 0xff0000],
  [80, 0x0000ff],
  [81, 0xffff00],
  [82, 0x00ffff],
  [83, 0xff00ff],
  [84, 0xffffff],
  [85, 0xe05010],
  [86, 0x500000],
  [87, 0x500050],
  [88, 0x505050],
  [89, 0x5000ff],
  [134, 0xfbec7d],
  [135, 0xa8e4a0],
  [136, 0x9acd32],
  [137, 0x0047ab],
  [138, 0xe5b73b],
  [139, 0x259588],
  [140, 0x0c3c00],
  [142, 0xff0000, 0xffff00],
  [143, 0x006432, 0x00ff5a],
  [144, 0x000040, 0x0000e6],
  [145, 0x006400, 0x00ff00],
  [146, 0xffff00, 0x969600],
]

/** The rule that was once this element, or -1. */
export const ruleOfOldType = (type: number) => LIFE_RULES.findIndex(([oldType]) => oldType === type)
