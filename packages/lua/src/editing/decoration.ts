import { COLOR_SPACES, type DecorationMode, decorationTool } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import { accessor, numbered } from '../host/natives'
import { clamp } from '../simulation/fields'
import type { Args } from '../vm/args'
import { type Arguments, pointAt } from './arguments'

const MODES: Readonly<Record<string, DecorationMode>> = {
  DRAW: 'set',
  CLEAR: 'clear',
  ADD: 'add',
  SUBTRACT: 'subtract',
  MULTIPLY: 'multiply',
  DIVIDE: 'divide',
  SMUDGE: 'smudge',
}

/** 0xAARRGGBB, from red, green, blue and alpha. */
function colorAt(args: Args, position: number) {
  const [red, green, blue, alpha] = [0, 1, 2, 3].map((offset) => clamp(args.integer(position + offset, 255), 0, 255))
  return ((alpha << 24) | (red << 16) | (green << 8) | blue) >>> 0
}

/** Painting particles, and the player's colour. */
export function installDecoration({ editor, define, defineLive }: Host, drawing: Arguments) {
  const { brushAt, onePixel, pointsOnField, defineSlow, watched } = drawing

  /** From a colour and the mode after it. */
  function toolAt(args: Args, position: number) {
    const mode = Object.values(MODES)[args.integer(position + 4, 0)]
    if (!mode) throw new RangeError(`Invalid decoration mode '${args.integer(position + 4)}'`)
    return decorationTool(mode, { color: colorAt(args, position), colorSpace: editor.settings.colorSpace })
  }

  defineSlow('sim', {
    decoBrush: (args) => brushAt(args, 3, 10).stamp(toolAt(args, 5), pointAt(args, 1)),
    decoLine(args) {
      const [from, to] = pointsOnField(args, 2)
      brushAt(args, 5, 12).line(toolAt(args, 7), from, to, watched)
    },
    decoBox(args) {
      const [from, to] = pointsOnField(args, 2)
      onePixel.box(toolAt(args, 5), from, to)
    },
    floodDeco(args) {
      const [at] = pointsOnField(args, 1)
      onePixel.fill(decorationTool('set', { color: colorAt(args, 3) }), at)
    },
  })

  const decoColor = accessor(
    () => editor.settings.color,
    (args) => editor.configure({ color: args.count() === 1 ? args.integer(1) >>> 0 : colorAt(args, 1) }),
  )

  const space = {
    get: () => COLOR_SPACES.indexOf(editor.settings.colorSpace),
    set(args: Args, position = 1) {
      const colorSpace = COLOR_SPACES[args.integer(position)]
      if (!colorSpace) throw new RangeError(`Invalid deco space index ${args.integer(position)}`)
      editor.configure({ colorSpace })
    },
  }

  define('sim', {
    ...numbered('DECO_', Object.keys(MODES)),
    ...numbered(
      'DECOSPACE_',
      COLOR_SPACES.map((name) => name.toUpperCase()),
    ),
    NUM_DECOSPACES: COLOR_SPACES.length,
    decoColor,
    decoColour: decoColor,
    decoSpace: accessor(space.get, space.set),
  })
  defineLive('tpt', { decoSpace: space })
}
