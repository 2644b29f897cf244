/** A theme's colours, each as `0xRRGGBB`. */
export interface ThemeColors {
  /** The page behind everything. */
  readonly background: number
  /** Panels. */
  readonly surface: number
  /** Controls at rest. */
  readonly control: number
  readonly border: number
  readonly text: number
  /** Text of less importance. */
  readonly muted: number
  /** What is selected, and the main action. */
  readonly accent: number
  readonly danger: number
  /** The ring round the widget that has the keyboard. */
  readonly focus: number
}

/** How widgets look. Make your own by spreading `darkTheme` or `lightTheme`. Sizes are in CSS pixels. */
export interface Theme {
  readonly colors: ThemeColors
  /** A CSS font list. Load a web font before the theme is set. */
  readonly fontFamily: string
  readonly fontSize: number
  /** The height of a button. Fingers need about 44. */
  readonly controlHeight: number
  readonly iconSize: number
  /** Of the corners of a control. */
  readonly radius: number
  /** The unit of the space inside controls. */
  readonly spacing: number
  /** How long the pointer rests before a tooltip shows, in milliseconds. */
  readonly tooltipDelay: number
}

/** `0xRRGGBB`, or the name of a theme colour, which follows the theme when it changes. */
export type Color = number | keyof ThemeColors

/** Slate with a sand-coloured accent. The default. */
export const darkTheme: Theme = {
  colors: {
    background: 0x0b0d12,
    surface: 0x161922,
    control: 0x252a37,
    border: 0x323949,
    text: 0xe9ecf3,
    muted: 0x9aa3b7,
    accent: 0xf5b952,
    danger: 0xff7a70,
    focus: 0x7cb8ff,
  },
  fontFamily: 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
  fontSize: 13,
  controlHeight: 32,
  iconSize: 18,
  radius: 6,
  spacing: 6,
  tooltipDelay: 450,
}

/** Warm paper with a clay-coloured accent. */
export const lightTheme: Theme = {
  ...darkTheme,
  colors: {
    background: 0xedeae3,
    surface: 0xfdfcfa,
    control: 0xf1eee8,
    border: 0xd6d1c6,
    text: 0x24211c,
    muted: 0x686256,
    accent: 0x9c4a06,
    danger: 0xb92a20,
    focus: 0x1565d8,
  },
}

export const resolveColor = (color: Color, theme: Theme) => (typeof color === 'number' ? color : theme.colors[color])
