import { type Display, type DisplayChanges, displayPresets } from '@siltkit/elements'
import type { Host } from '../host/host'
import { accessor, legacySwitch } from '../host/natives'
import type { Args } from '../vm/args'
import { type Native, toInteger, toNumber } from '../vm/values'
import { COLOR_BITS, DISPLAY_BITS, MODE_CONSTANTS, type ModeBits, RENDER_BITS } from './mode-bits'

const FIRE_PRESET = displayPresets.indexOf('fire')

const limitAt = (args: Args, position: number) => (args.value(position) === 'auto' ? 'auto' : args.number(position))

/** The part of `ren` that sets the painter's display. */
export function installRenDisplay({ vm, define, override, graphics: { painter } }: Host) {
  const { display } = painter

  function change(changes: DisplayChanges) {
    const before = { ...display }
    painter.configure(changes)
    for (const key of Object.keys(before) as (keyof Display)[])
      if (key in changes || display[key] !== before[key])
        override(`display ${key}`, () => painter.configure({ [key]: before[key] }))
  }

  /** The accessor of a set of bits, and its older form with an array. */
  function modeAccessors({ read, changes }: ModeBits) {
    // Bits that lose to others are read back too, until the display is changed by other means.
    let last = { asked: 0, shown: 0 }
    const get = () => (read(display) === last.shown ? last.asked : read(display)) >>> 0
    function set(asked: number) {
      change(changes(asked))
      last = { asked, shown: read(display) }
    }
    const union = (args: Args) =>
      vm.entries(args.table(1)).reduce((bits, [, item]) => bits | toInteger(toNumber(item) ?? 0), 0)
    const forget = () => {
      last = { asked: 0, shown: 0 }
    }
    const one = accessor(get, (args) => set(args.integer(1)))
    const many: Native = (args) => (args.count() === 0 ? [[get()]] : set(union(args)))
    return { one, many, forget }
  }

  const [render, air, color] = [RENDER_BITS, DISPLAY_BITS, COLOR_BITS].map(modeAccessors)

  const useDisplayPreset: Native = (args) => {
    const preset = displayPresets[args.integer(1, FIRE_PRESET)]
    if (!preset) throw new RangeError('Invalid display preset')
    change({ preset })
    for (const { forget } of [render, air, color]) forget()
  }
  const showsDecorations = () => display.decorations
  const setFireSize = (size: number) => change({ fireSize: Math.min(Math.max(size, 0), 255) })

  define('ren', {
    ...MODE_CONSTANTS,
    renderMode: render.one,
    renderModes: render.many,
    displayMode: air.one,
    displayModes: air.many,
    colorMode: color.one,
    colourMode: color.one,
    useDisplayPreset,
    decorations: accessor(showsDecorations, (args) => change({ decorations: args.flag(1) })),
    grid: accessor(
      () => display.grid,
      (args) => change({ grid: Math.max(0, args.integer(1, 0)) }),
    ),
    gridCheckerboard: accessor(
      () => Number(display.gridStyle === 'checkerboard'),
      (args) => change({ gridStyle: args.integer(1) ? 'checkerboard' : 'lines' }),
    ),
    fireSize: accessor(
      () => display.fireSize,
      (args) => setFireSize(args.number(1)),
    ),
    heatDisplayLimits: accessor(
      () => [display.heatLimits.low, display.heatLimits.high],
      (args) => change({ heatLimits: { low: limitAt(args, 1), high: limitAt(args, 2) } }),
    ),
    heatDisplayAutoArea: accessor(
      () => [display.heatArea.x, display.heatArea.y, display.heatArea.width, display.heatArea.height],
      (args) =>
        change({
          heatArea: { x: args.integer(1), y: args.integer(2), width: args.integer(3), height: args.integer(4) },
        }),
    ),
    depth3d() {
      throw new Error('This feature is no longer supported')
    },
  })
  define('sim', {
    gravityGrid: accessor(
      () => Number(display.gravityField),
      (args) => change({ gravityField: args.integer(1) !== 0 }),
    ),
  })
  define('tpt', {
    display_mode: useDisplayPreset,
    decorations_enable: legacySwitch(showsDecorations, (decorations) => change({ decorations })),
    setfire: (args) => setFireSize(args.number(1, 1)),
  })
}
