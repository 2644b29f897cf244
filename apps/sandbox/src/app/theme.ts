import { darkTheme, type Theme } from '@siltkit/ui'

export const mouseTheme: Theme = {
  ...darkTheme,
  fontFamily: '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif',
}

/** Controls that a finger can hit. */
export const touchTheme: Theme = { ...mouseTheme, controlHeight: 44, iconSize: 20, radius: 8 }
