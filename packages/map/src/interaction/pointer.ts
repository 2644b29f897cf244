import type { Body } from '../characters/body'
import type { Lookup } from '../characters/lookup'
import { oneOf } from '../check'
import { isOnMap, loadedData, type Stage } from '../maps/stage'
import type { MapOptions, MapPointer, Point, PointerTest } from '../types'
import { BUTTONS, type Mouse, type Spots } from './mouse'

const BUTTON = oneOf(...BUTTONS)

export function tileUnder({ data }: Stage, pixel: Point | undefined) {
  if (!data || !pixel) return undefined
  const [x, y] = [Math.floor(pixel.x / data.tileWidth), Math.floor(pixel.y / data.tileHeight)]
  return isOnMap(data, x, y) ? { x, y } : undefined
}

export type Pointer = ReturnType<typeof createPointer>

/** The tests of the pointer against characters. */
export function createPointer(stage: Stage, lookup: Lookup, mouse: Mouse, { isOpaqueAt }: MapOptions) {
  function covers(body: Body, pixel: Point, precise: boolean) {
    const { tileWidth, tileHeight } = loadedData(stage)
    const x = pixel.x - ((body.drawnX + 0.5) * tileWidth - body.width / 2)
    const y = pixel.y - ((body.drawnY + 1) * tileHeight - body.height - body.jumpHeight)
    if (body.transparent || x < 0 || y < 0 || x >= body.width || y >= body.height) return false
    return !precise || isOpaqueAt?.(body, Math.floor(x), Math.floor(y))
  }

  function isHit(body: Body, pixels: readonly Point[], precise = false) {
    for (const pixel of pixels) if (covers(body, pixel, precise)) return true
    return false
  }

  const testOf =
    (name: keyof Spots): PointerTest =>
    (targets, { button = 'left', precise = false } = {}) => {
      if (button !== 'left') BUTTON(button, 'the button')
      if (precise && !isOpaqueAt) throw new Error('A precise test needs the isOpaqueAt option of createMap.')
      const pixels = mouse.spots(BUTTONS.indexOf(button))[name]
      return lookup.some(targets, (body) => isHit(body, pixels, precise))
    }

  const tests: Omit<MapPointer, 'last'> = {
    get tile() {
      return tileUnder(stage, mouse.spots().hover[0])
    },
    hover: testOf('hover'),
    trigger: testOf('trigger'),
    press: testOf('press'),
    repeat: testOf('repeat'),
    release: testOf('release'),
    click: testOf('click'),
  }

  /** The same test with no options, which allocates nothing. It is asked only of events that exist. */
  const triggerOf = (name: keyof Spots) => (id: number) => isHit(lookup.need(id), mouse.spots()[name])

  return { tests, triggerOf }
}
