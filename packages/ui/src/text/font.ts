import type { Theme } from '../theme/theme'

/** A typeface at a size in CSS pixels. */
export interface Font {
  readonly family: string
  readonly size: number
  readonly bold: boolean
}

/** Gives the width of one line of text, in CSS pixels. */
export type MeasureText = (text: string, font: Font) => number

export const fontOf = (theme: Theme, { fontSize, bold }: { fontSize?: number; bold?: boolean } = {}): Font => ({
  family: theme.fontFamily,
  size: fontSize ?? theme.fontSize,
  bold: bold ?? false,
})

export const cssOf = ({ bold, size, family }: Font) => `${bold ? 'bold ' : ''}${size}px ${family}`

export const lineHeightOf = (font: Font) => Math.round(font.size * 1.4)

const AVERAGE_ADVANCE = 0.6

/** The browser's own measure, or an estimate where there is no canvas. */
export function defaultMeasureText(): MeasureText {
  const context = typeof OffscreenCanvas === 'function' && new OffscreenCanvas(1, 1).getContext('2d')
  if (!context) return (text, font) => [...text].length * font.size * AVERAGE_ADVANCE
  return (text, font) => {
    context.font = cssOf(font)
    return context.measureText(text).width
  }
}
