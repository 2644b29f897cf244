import { Wall } from '@siltkit/elements'

const OLD_CODES: Readonly<Record<number, Wall>> = {
  122: Wall.conductive,
  123: Wall.electric,
  124: Wall.detector,
  125: Wall.streamline,
  127: Wall.fan,
  128: Wall.liquidOnly,
  129: Wall.absorbing,
  130: Wall.none,
  131: Wall.solid,
  132: Wall.airOnly,
  133: Wall.powderOnly,
  134: Wall.conductor,
  135: Wall.hole,
  140: Wall.gasOnly,
  142: Wall.gravity,
  145: Wall.energyOnly,
  255: Wall.fan,
}

const KINDS: readonly number[] = Object.values(Wall)

/** The wall that a byte stands for today, if any. */
export const currentWall = (code: number) => (KINDS.includes(code) ? (code as Wall) : undefined)

/** The same, for a byte that may be an old code. */
export const anyWall = (code: number) => OLD_CODES[code] ?? currentWall(code)

export const fanSpeedOf = (byte: number) => (byte - 127) / 64
export const speedOf = (byte: number) => (byte - 127) / 16
