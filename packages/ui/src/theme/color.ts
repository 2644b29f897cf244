const channels = (color: number) => [color >> 16, (color >> 8) & 0xff, color & 0xff]

/** The colour that lies `amount` of the way from one to the other. */
export function mix(from: number, to: number, amount: number) {
  const target = channels(to)
  return channels(from).reduce(
    (color, value, at) => (color << 8) | Math.round(value + (target[at] - value) * amount),
    0,
  )
}

/** Black or white, whichever has the higher WCAG contrast with this background. That is always above 4.5. */
export function readableOn(background: number) {
  const [red, green, blue] = channels(background)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? 0x000000 : 0xffffff
}
