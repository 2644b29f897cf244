import type { Pixels } from './pixels'

/** Takes 1 from each byte that is above 0. */
function dimmed(pixel: number) {
  const topBitsOfLit = (((pixel & 0x7f7f7f7f) + 0x7f7f7f7f) | pixel) & 0x80808080
  return pixel - (topBitsOfLit >>> 7)
}

/** What a persistent display keeps of one picture for the next. */
export function createTrails({ words }: Pixels, background: number) {
  let kept: Int32Array | undefined

  return {
    beginPicture: () => void (kept ? words.set(kept) : words.fill(background)),

    keep() {
      kept ??= new Int32Array(words.length)
      for (let at = 0; at < words.length; at++) kept[at] = dimmed(words[at]) | background
    },

    clear() {
      kept = undefined
    },
  }
}
