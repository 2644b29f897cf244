import { count, icon, length, number, type Rule, rgb, rule, text } from '../widgets/rules'

const font = rule('a font', (value) => length.test(Object(value).size) && text.test(Object(value).family))

const image = rule('pixels', (value) => {
  const { width, height, data } = Object(value)
  return count.test(width) && count.test(height) && data?.length === 4 * width * height
})

const FIELDS = new Map<unknown, Record<string, Rule>>([
  ['box', { width: length, height: length, radius: length, color: rgb }],
  ['text', { text, font, color: rgb }],
  ['icon', { icon, size: length, color: rgb }],
  ['image', { image, width: length, height: length }],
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
