import { BRUSH_SHAPES, type EditorSettings, MENU_SECTIONS, SLOTS } from '@siltkit/elements/editor'
import type { Host } from '../host/host'
import type { LiveField } from '../host/namespaces'
import { accessor, numbered } from '../host/natives'
import type { Args } from '../vm/args'
import type { Native } from '../vm/values'
import { fitRadius } from './arguments'

/** By their bits in `replaceModeFlags`. */
export const FILTER_MODES: readonly EditorSettings['filterMode'][] = ['off', 'replace', 'delete']

function itemAt<Item>(list: readonly Item[], index: number, refusal: string) {
  if (list[index] === undefined) throw new RangeError(refusal)
  return list[index]
}

/** What the player has chosen: tools, brush, menu and replace mode. */
export function installChoices({ editor, define, defineLive, override }: Host) {
  const { configure } = editor

  const slotField = (slot: (typeof SLOTS)[number]) => ({
    get: () => editor.selected(slot).identifier,
    set(args: Args, position: number) {
      const identifier = args.string(position)
      if (editor.tools.find(identifier)?.identifier !== identifier)
        throw new RangeError(`Invalid tool identifier ${identifier}`)
      editor.select(slot, identifier)
    },
  })

  const activeTool: Native = (args) => {
    const { get, set } = slotField(itemAt(SLOTS, args.integer(1), `Invalid tool index ${args.integer(1)}`))
    return args.count() < 2 ? get() : set(args, 2)
  }

  const shapeField = {
    get: () => BRUSH_SHAPES.indexOf(editor.settings.shape),
    set: (args: Args, position = 1) =>
      configure({
        shape: itemAt(BRUSH_SHAPES, args.integer(position), `Invalid brush index ${args.integer(position)}`),
      }),
  }

  const radiusField = (key: 'radiusX' | 'radiusY'): LiveField => ({
    get: () => editor.settings[key],
    set: (args, position) => configure({ [key]: fitRadius(args.integer(position)) }),
  })

  const menuAt = (args: Args) => itemAt(MENU_SECTIONS, args.integer(1), 'Invalid menu')

  const activeMenu = accessor(
    () => MENU_SECTIONS.indexOf(editor.settings.menu),
    (args) => configure({ menu: menuAt(args) }),
  )

  const menuEnabled: Native = (args) => {
    const menu = menuAt(args)
    const wasShown = !editor.settings.hiddenMenus.includes(menu)
    if (args.count() < 2) return wasShown
    function show(isShown: boolean) {
      const others = editor.settings.hiddenMenus.filter((other) => other !== menu)
      configure({ hiddenMenus: isShown ? others : [...others, menu] })
    }
    show(args.boolean(2))
    return override(`menu ${menu}`, () => show(wasShown))
  }

  const numMenus: Native = (args) => {
    const onlyEnabled = args.count() === 0 || args.boolean(1)
    return MENU_SECTIONS.filter((menu) => !(onlyEnabled && editor.settings.hiddenMenus.includes(menu))).length
  }

  const perfectCircleBrush = accessor(
    () => editor.settings.perfectCircle,
    (args) => configure({ perfectCircle: args.boolean(1) }),
  )

  const replaceModeFlags = accessor(
    () => FILTER_MODES.indexOf(editor.settings.filterMode),
    (args) => {
      if (args.integer(1) === 3) throw new RangeError('Cannot set replace mode and specific delete at the same time')
      configure({ filterMode: itemAt(FILTER_MODES, args.integer(1), 'Invalid flags') })
    },
  )

  define('sim', {
    ...numbered('BRUSH_', ['CIRCLE', 'SQUARE', 'TRIANGLE']),
    NUM_BRUSHES: BRUSH_SHAPES.length,
    NUM_DEFAULTBRUSHES: BRUSH_SHAPES.length,
    replaceModeFlags,
  })
  define('ui', {
    NUM_TOOLINDICES: SLOTS.length,
    activeTool,
    activeMenu,
    menuEnabled,
    numMenus,
    perfectCircleBrush,
    brushID: accessor(shapeField.get, shapeField.set),
    brushRadius: accessor(
      () => [editor.settings.radiusX, editor.settings.radiusY],
      (args) => configure({ radiusX: fitRadius(args.integer(1)), radiusY: fitRadius(args.integer(2)) }),
    ),
  })
  define('tpt', { active_menu: activeMenu, menu_enabled: menuEnabled, num_menus: numMenus, perfectCircleBrush })
  defineLive('tpt', {
    selectedl: slotField('left'),
    selectedr: slotField('right'),
    selecteda: slotField('middle'),
    selectedreplace: slotField('filter'),
    brushx: radiusField('radiusX'),
    brushy: radiusField('radiusY'),
    brushID: shapeField,
  })
}
