import {
  aBoolean,
  aListOf,
  aNumber,
  anObject,
  aText,
  aWholeNumberIn,
  type Check,
  check,
  expectKeys,
  expectValue,
  isRecord,
  oneOf,
} from '../../checks'
import { FIELD_NAMES } from '../../particles/fields'
import { MENU_SECTIONS, type MenuSection } from '../../registry/properties'
import { copyData } from '../../snapshot/copy-data'
import { aRadius } from '../brush/create-brush'
import { ellipse, plainEllipse, rectangle, triangle } from '../brush/shapes'
import { COLOR_SPACES } from '../tools/decoration-tool'
import type { Property } from '../tools/property-tool'
import { DRAWING_MODES, type DrawingMode } from '../tools/tool'

const SHAPES = { ellipse, rectangle, triangle }

/** The editor's brush shapes, in the order in which a player goes through them. */
export const BRUSH_SHAPES = Object.keys(SHAPES) as readonly (keyof typeof SHAPES)[]

const FILTER_MODES = ['off', 'replace', 'delete'] as const

/** What the player has chosen, as plain data that can be stored and given to `configure` again. */
export interface EditorSettings {
  readonly shape: (typeof BRUSH_SHAPES)[number]
  readonly radiusX: number
  readonly radiusY: number
  /** Whether the ellipse is rounded off at its four ends. */
  readonly perfectCircle: boolean
  /** The figure of a stroke that starts with neither Shift nor Ctrl. */
  readonly mode: DrawingMode
  /** Elements replace, or only delete, the particles of the element in the slot 'filter'. */
  readonly filterMode: (typeof FILTER_MODES)[number]
  /** Of decoration, as 0xAARRGGBB. */
  readonly color: number
  readonly colorSpace: (typeof COLOR_SPACES)[number]
  /** What the property tool writes. */
  readonly property: Property
  /** The open menu. That of decoration has four slots of its own. */
  readonly menu: MenuSection
  readonly hiddenMenus: readonly MenuSection[]
  /** The identifiers of tools. One that does not exist now keeps its place. */
  readonly favourites: readonly string[]
}

export const defaultSettings = (): EditorSettings => ({
  shape: 'ellipse',
  radiusX: 4,
  radiusY: 4,
  perfectCircle: true,
  mode: 'freehand',
  filterMode: 'off',
  color: 0xffc86432,
  colorSpace: 'srgb',
  property: { field: 'temp', value: 295.15 },
  menu: 'powders',
  hiddenMenus: [],
  favourites: [],
})

const CHECKS: Readonly<Record<keyof EditorSettings, Check>> = {
  shape: oneOf(BRUSH_SHAPES),
  radiusX: aRadius,
  radiusY: aRadius,
  perfectCircle: aBoolean,
  mode: oneOf(DRAWING_MODES),
  filterMode: oneOf(FILTER_MODES),
  color: check('a colour from 0x00000000 to 0xffffffff', aWholeNumberIn(0, 0xffffffff).test),
  colorSpace: oneOf(COLOR_SPACES),
  property: check(
    "{ field, value }, with a particle's field and a finite number",
    (given) => isRecord(given) && oneOf(FIELD_NAMES).test(given.field) && aNumber.test(given.value),
  ),
  menu: oneOf(MENU_SECTIONS),
  hiddenMenus: aListOf(oneOf(MENU_SECTIONS)),
  favourites: aListOf(aText),
}

/** The settings with changes laid over them, or the very same object if that changes nothing. */
export function withChanges(settings: EditorSettings, changes: Partial<EditorSettings>): EditorSettings {
  expectValue("An editor's settings", changes, anObject)
  const given = Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined))
  expectKeys("The editor's setting ", given, CHECKS)
  const changed = Object.freeze({ ...settings, ...copyData(given) })
  return JSON.stringify(changed) === JSON.stringify(settings) ? settings : changed
}

export const brushOf = ({ shape, radiusX, radiusY, perfectCircle }: EditorSettings) => ({
  shape: shape === 'ellipse' && !perfectCircle ? plainEllipse : SHAPES[shape],
  radiusX,
  radiusY,
})
