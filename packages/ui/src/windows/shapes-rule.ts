import { icon, length, number, pixels, type Rule, rgb, rule, text } from '../widgets/rules'

const font = rule('a font', (value) => length.test(Object(value).size) && text.test(Object(value).family))

const FIELDS = new Map<unknown, Record<string, Rule>>([
  ['box', { width: length, height: length, radius: length, color: rgb }],
  ['text', { text, font, color: rgb }],
  ['icon', { icon, size: length, color: rgb }],
  ['image', { image: pixels, width: length, height: length }],
])

function isShape(shape: Record<string, unknown> | undefined) {
  const fields = FIELDS.get(shape?.type)
  if (!fields) return false
  return Object.entries({ x: number, y: number, ...fields }).every(([name, { test }]) => test(shape?.[name]))
}

export const shapes = rule(
  'an array of whole box, text, icon and image shapes',
  (value) => Array.isArray(value) && value.every(isShape),
)
