/** One conversion of a format, such as `%-8.2f`. */
export interface Conversion {
  readonly flags: string
  readonly width: number
  readonly precision: number | undefined
  readonly letter: string
}

const LOWEST = -(2n ** 63n)
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16 }

const fixed = (size: number, places: number) =>
  size < 1e21 ? size.toFixed(places) : `${BigInt(size)}${(0).toFixed(places).slice(1)}`
const scientific = (size: number, places: number) => size.toExponential(places).replace(/[+-](?=\d$)/, '$&0')

function general(size: number, precision: number, keepsZeros: boolean) {
  const places = Math.max(precision, 1) - 1
  const exponent = Number(size.toExponential(places).split('e')[1])
  const text =
    exponent < -4 || exponent > places ? scientific(size, places) : fixed(size, Math.min(places - exponent, 100))
  return keepsZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '')
}

function hexadecimal(size: number, places?: number) {
  let exponent = size === 0 ? 0 : Math.min(1023, Math.floor(Math.log2(size)))
  if (size > 0 && size < 2 ** exponent) exponent--
  const scale = 16 ** Math.min(places ?? 13, 13)
  const [whole, fraction = ''] = (Math.round((size / 2 ** exponent) * scale) / scale).toString(16).split('.')
  const digits = fraction.padEnd(places ?? 0, '0')
  return `${whole}${digits && '.'}${digits}p${exponent < 0 ? '' : '+'}${exponent}`
}

const signOf = (isNegative: boolean, flags: string) =>
  isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '')

function integerParts(value: number, kind: string, { flags, precision = 1 }: Conversion) {
  const isSigned = 'di'.includes(kind)
  const isInRange = value >= -(2 ** 63) && value < 2 ** (isSigned ? 63 : 64)
  const integer = isInRange ? BigInt(Math.trunc(value)) : LOWEST
  const size = isSigned && integer < 0 ? -integer : BigInt.asUintN(64, integer)
  const digits = (size === 0n ? '' : size.toString(RADIXES[kind])).padStart(precision, '0')
  if (isSigned) return [signOf(integer < 0, flags), digits]
  if (!flags.includes('#')) return ['', digits]
  return [kind === 'x' && size > 0 ? '0x' : kind === 'o' && digits[0] !== '0' ? '0' : '', digits]
}

function floatParts(value: number, kind: string, { flags, precision }: Conversion) {
  if (Number.isNaN(value)) return ['', 'nan']
  const sign = signOf(value < 0 || Object.is(value, -0), flags)
  const size = Math.abs(value)
  if (!Number.isFinite(size)) return [sign, 'inf']
  const keepsPoint = flags.includes('#')
  if (kind === 'a') return [`${sign}0x`, hexadecimal(size, precision).replace(/^\d(?=p)/, keepsPoint ? '$&.' : '$&')]
  const text = (kind === 'f' ? fixed : kind === 'e' ? scientific : general)(size, precision ?? 6, keepsPoint)
  return [sign, keepsPoint && !text.includes('.') ? text.replace(/(?=e|$)/, '.') : text]
}

/** As LuaJIT writes it: integers have 64 bits, and a tie rounds away from zero. It is padded with zeros, not blanks. */
export function formatNumber(value: number, conversion: Conversion) {
  const { flags, width, precision, letter } = conversion
  const kind = letter.toLowerCase()
  const isInteger = kind in RADIXES
  const [prefix, digits] = (isInteger ? integerParts : floatParts)(value, kind, conversion)
  const mayFill =
    flags.includes('0') && !flags.includes('-') && (isInteger ? precision === undefined : Number.isFinite(value))
  const text = prefix + digits.padStart(mayFill ? width - prefix.length : 0, '0')
  return kind === letter ? text : text.toUpperCase()
}
