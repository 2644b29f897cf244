import { clamp } from './particle'

const ENTRIES = 200

/** A place from 0 to 1, and its colour. */
type Stop = readonly [number, number]

function blend(from: number, to: number, alpha: number) {
  const channel = (shift: number) =>
    Math.floor((alpha * ((to >> shift) & 255) + (255 - alpha) * ((from >> shift) & 255)) / 255) << shift
  return channel(16) | channel(8) | channel(0)
}

/** A gradient of 200 colours. An entry beyond either end gives that end. */
export function createRamp(...stops: Stop[]) {
  const colours = Int32Array.from({ length: ENTRIES }, (_, entry) => {
    const place = entry / ENTRIES
    const next = stops.findIndex(([at]) => at > place)
    const [start, from] = stops[next - 1]
    const [end, to] = stops[next]
    return blend(from, to, Math.trunc((255 * (place - start)) / (end - start)))
  })
  return (entry: number) => colours[clamp(entry, 0, ENTRIES - 1)]
}
