import { createInput, type RawEvents } from '@siltkit/input'
import { createUi } from '@siltkit/ui'
import { createKeyReader } from '../events/keys'
import type { Host } from '../host/host'
import { type Placement, type Point, SCREEN, UNSCALED } from './placement'

export type Stage = ReturnType<typeof createStage>

/** The input and the ui that mods meet, seen in Powder Toy's coordinates. */
export function createStage({ world, options, onError, drive }: Host) {
  if (options.ui && !options.input)
    throw new TypeError('Lua needs the option input too: the one that its ui was given.')
  const input = options.input ?? drive(createInput(world, { onError }))
  const ui = options.ui ?? drive(createUi(world, { input, size: SCREEN, onError }))

  // Nothing tells of the end of a block but the move that follows it.
  let isBlocked = false
  for (const type of ['blur', 'mousemove'] as const) {
    function note() {
      isBlocked = type === 'blur'
    }
    drive({ dispose: input.listen(type, note, { priority: Number.MAX_VALUE }) })
  }

  /** A field that has no room yet has no size to go by. */
  function placement(): Placement {
    const given = options.placement?.()
    return given && given.scale > 0 && Number.isFinite(given.x + given.y + given.scale) ? given : UNSCALED
  }

  function pointOf({ x, y }: { readonly x: number; readonly y: number }): Point {
    const { x: left, y: top, scale } = placement()
    return [Math.floor((x - left) / scale), Math.floor((y - top) / scale)]
  }

  function moveOf(event: RawEvents['mousemove']) {
    const [x, y] = pointOf(event)
    const [fromX, fromY] = pointOf({ x: event.x - event.dx, y: event.y - event.dy })
    return [x, y, x - fromX, y - fromY]
  }

  return {
    input,
    ui,
    placement,
    pointOf,
    moveOf,
    readKey: createKeyReader(),
    /** Whether any window is over the game: a mod's or the application's. */
    isCovered: () => isBlocked || ui.windows.length > 0,
  }
}
