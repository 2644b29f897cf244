import { codeOf } from './notation'

/** A variant of the Game of Life. */
export interface LifeRule {
  readonly name: string
  readonly description: string
  /** With how many neighbours a cell is born and survives, and its states if there are more than two: `B2/S34/5`. */
  readonly notation: string
  /** The same as a number, the way Powder Toy packs it. */
  readonly code: number
  /** Create LIFE with this variant to get a cell of the rule. It is that cell's `ctype`. */
  readonly variant: number
  /** 0xRRGGBB, of a live cell and of one in its last state. */
  readonly color: number
  readonly fadedColor: number
}

type Row = readonly [name: string, notation: string, description: string, color: number, fadedColor?: number]

const ROWS: readonly Row[] = [
  ['GOL', 'B3/S23', "Conway's Life, with its gliders and blinkers.", 0x0cac00],
  ['HLIF', 'B36/S23', "HighLife: much like Conway's, with a pattern that copies itself.", 0xff0000],
  ['ASIM', 'B345/S4567', 'Assimilation: settles into solid diamonds.', 0x0000ff],
  ['2X2', 'B36/S125', '2×2: blocks of four cells stay blocks of four.', 0xffff00],
  ['DANI', 'B3678/S34678', 'Day and Night: holes behave just as cells do.', 0x00ffff],
  ['AMOE', 'B357/S1358', 'Amoeba: seething blobs that swell and shrink.', 0xff00ff],
  ['MOVE', 'B368/S245', 'Move: calms down fast, and leaves slow travellers.', 0xffffff],
  ['PGOL', 'B357/S238', "Pseudo Life: looks like Conway's, but has other patterns.", 0xe05010],
  ['DMOE', 'B35678/S5678', 'Diamoeba: filled diamonds with restless rims.', 0x500000],
  ['3-4', 'B34/S34', '3-4 Life: small seeds blink, and large ones boil over.', 0x500050],
  ['LLIF', 'B345/S5', 'Long Life: patterns take very long to repeat.', 0x505050],
  ['STAN', 'B3678/S235678', 'Stains: spreads a little, and dries into blots.', 0x5000ff],
  ['SEED', 'B2/S', 'Seeds: no cell survives, yet nearly anything explodes.', 0xfbec7d],
  ['MAZE', 'B3/S12345', 'Maze: grows into winding corridors.', 0xa8e4a0],
  ['COAG', 'B378/S235678', 'Coagulations: spreads, and clots behind its front.', 0x9acd32],
  ['WALL', 'B45678/S2345', 'Walled Cities: bustle inside a fixed wall.', 0x0047ab],
  ['GNAR', 'B1/S1', 'Gnarl: a single cell unfolds into lace.', 0xe5b73b],
  ['REPL', 'B1357/S1357', 'Replicator: every pattern makes copies of itself.', 0x259588],
  ['MYST', 'B3458/S05678', 'Mystery: a slowly spreading mass, in which lone cells last.', 0x0c3c00],
  ['LOTE', 'B37/S3458/4', 'Living on the Edge: cells fade for two generations.', 0xff0000, 0xffff00],
  ['FRG2', 'B3/S124/3', 'A relative of Frogs that is slower to breed.', 0x006432, 0x00ff5a],
  ['STAR', 'B278/S3456/6', 'A relative of Star Wars: forts that send out ships.', 0x000040, 0x0000e6],
  ['FROG', 'B34/S12/3', 'Frogs: small patterns hop across the field.', 0x006400, 0x00ff00],
  ['BRAN', 'B246/S6/3', 'Brian 6: swarms of ships with fading tails.', 0xffff00, 0x969600],
]

export const BUILT_IN_RULES: readonly LifeRule[] = Object.freeze(
  ROWS.map(([name, notation, description, color, fadedColor = color], variant) =>
    Object.freeze({ name, description, notation, code: codeOf(notation) ?? 0, variant, color, fadedColor }),
  ),
)

const CODES = Int32Array.from(BUILT_IN_RULES, ({ code }) => code)

export const isBuiltIn = (ctype: number) => ctype >= 0 && ctype < CODES.length

/** A cell's `ctype` is the place of a built-in rule, or else a code itself. */
export const codeIn = (ctype: number) => (isBuiltIn(ctype) ? CODES[ctype] : ctype)
