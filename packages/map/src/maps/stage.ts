import type { MapData } from '../data'

/** The map that is loaded now. */
export interface Stage {
  name: string | undefined
  data: MapData | undefined
  paused: boolean
  isRestoring: boolean
}

export function loadedData({ data }: Stage) {
  if (!data) throw new Error('No map has been entered.')
  return data
}

export const isOnMap = (data: MapData | undefined, x: number, y: number) =>
  data !== undefined && x >= 0 && y >= 0 && x < data.width && y < data.height && x % 1 === 0 && y % 1 === 0
