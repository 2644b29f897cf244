import { check, length, rgb, text } from '../widgets/rules'
import { darkTheme, type Theme, type ThemeColors } from './theme'

/** Throws unless the theme has every field, each of the right type. */
export function checkTheme(theme: Theme) {
  const { colors, fontFamily: _, ...sizes } = darkTheme
  for (const name of Object.keys(colors) as (keyof ThemeColors)[])
    check(`A theme's colors.${name}`, theme?.colors?.[name], rgb)
  for (const name of Object.keys(sizes) as (keyof typeof sizes)[]) check(`A theme's ${name}`, theme[name], length)
  check("A theme's fontFamily", theme.fontFamily, text)
  return theme
}
