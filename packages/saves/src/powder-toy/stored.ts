import type { PieceParticles } from '@siltkit/elements/editor'

/** The numbers that elements have in a file before its palette applies. They are part of the format. */
export const Stored = {
  DUST: 1,
  LAVA: 6,
  CLNE: 9,
  SPRK: 15,
  DMND: 28,
  PHOT: 31,
  GLAS: 45,
  LCRY: 54,
  STKM: 55,
  COAL: 59,
  FIRW: 69,
  FUSE: 70,
  PCLN: 74,
  HSWC: 75,
  LIFE: 78,
  DLAY: 79,
  STOR: 83,
  CONV: 85,
  SPNG: 90,
  BCLN: 93,
  PUMP: 97,
  PIPE: 99,
  BIZR: 103,
  BIZRG: 104,
  BIZRS: 105,
  VINE: 114,
  FILT: 125,
  BRAY: 127,
  STKM2: 128,
  BOMB: 129,
  QRTZ: 132,
  PQRT: 133,
  TRON: 143,
  EMBR: 147,
  SOAP: 149,
  PBCN: 153,
  WIRE: 156,
  FIGH: 158,
  PPIP: 161,
  TSNS: 164,
  CRAY: 167,
  PSTN: 168,
  TUNG: 171,
  PSNS: 172,
} as const

/** The places of the particles of these types, a type at a time. */
export function placesOf({ type: all }: PieceParticles, types: readonly number[]) {
  const places: number[] = []
  for (const type of types) for (let at = all.indexOf(type); at >= 0; at = all.indexOf(type, at + 1)) places.push(at)
  return places
}

export const BUILT_IN = 'DEFAULT_PT_'

/** These keep a pressure in `tmp3`. */
export const KEEP_PRESSURE = ['QRTZ', 'GLAS', 'TUNG'] as const

/** The bits of a soap particle's `ctype`. */
export const SoapLink = { forward: 2, backward: 4 } as const

/** The bits of a stickman's `note`. */
export const Gear = { boots: 1, fan: 2 } as const
