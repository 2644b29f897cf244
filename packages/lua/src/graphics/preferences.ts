/** What mods ask of the application around the field. The application shows them, and may change them too. */
export interface Preferences {
  hud: boolean
  /** The HUD gives more detail. */
  debugHud: boolean
  /** The outline of the brush is shown. */
  showBrush: boolean
  /** A hint that the picture may be painted beside the simulation. It never changes what is seen. */
  separateThread: boolean
  temperatureScale: 'kelvin' | 'celsius' | 'fahrenheit'
  /** Steps a second. `Infinity` is as many as the machine can run. */
  stepLimit: number
  /** Pictures a second, at most. */
  drawLimit: number | 'display'
}

export const defaultPreferences = (): Preferences => ({
  hud: true,
  debugHud: false,
  showBrush: true,
  separateThread: true,
  temperatureScale: 'celsius',
  stepLimit: 60,
  drawLimit: 60,
})
