import { icon, length, number, type Rule, rgb, rule, text } from '../widgets/rules'

const font = rule('a font', (value) => length.test(Object(value).size) && text.test(Object(value).family))

const FIELDS = new Map<unknown, Record<string, Rule>>([
  ['box', { width: length, height: length, radius: length }],
  ['text', { text, font }],
  ['icon', { icon, size: length }],
])

function isShape(shape: Record<string, unknown> | undefined) {
  const fields = FIELDS.get(shape?.type)
  if (!fields) return false
  return Object.entries({ x: number, y: number, color: rgb, ...fields }).every(([name, { test }]) =>
    test(shape?.[name]),
  )
}

export const shapes = rule(
  'an array of whole box, text and icon shapes',
  (value) => Array.isArray(value) && value.every(isShape),
)
