const DAY = 86_400_000
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ')
const MONTHS = 'January February March April May June July August September October November December'.split(' ')

/** The conversions that stand for several others. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  h: '%b',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
}

const pad = (value: number, width = 2, filler = '0') => String(value).padStart(width, filler)
const dayOfYear = (date: Date) => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY) + 1
const offsetAt = (date: Date, isUtc: boolean) => (isUtc ? 0 : -date.getTimezoneOffset())
/** A date whose UTC fields are what the clock on the wall says. */
const onTheWall = (date: Date, isUtc: boolean) => new Date(date.getTime() + offsetAt(date, isUtc) * 60_000)

/** What `os.date('*t')` gives. */
export function dateFields(date: Date, isUtc: boolean) {
  const wall = onTheWall(date, isUtc)
  const year = wall.getUTCFullYear()
  const winterOffset = Math.min(...[0, 6].map((month) => offsetAt(new Date(year, month), isUtc)))
  return {
    year,
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
    hour: wall.getUTCHours(),
    min: wall.getUTCMinutes(),
    sec: wall.getUTCSeconds(),
    wday: wall.getUTCDay() + 1,
    yday: dayOfYear(wall),
    isdst: offsetAt(date, isUtc) > winterOffset,
  }
}

function conversionsOf(date: Date, isUtc: boolean): Readonly<Record<string, string | number>> {
  const { year, month, day, hour, min, sec, wday, yday } = dateFields(date, isUtc)
  const sinceMonday = (wday + 5) % 7
  const thursday = new Date(onTheWall(date, isUtc).getTime() + (3 - sinceMonday) * DAY)
  const offset = offsetAt(date, isUtc)
  const zone = `${offset < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(offset) / 60))}${pad(Math.abs(offset) % 60)}`
  return {
    a: WEEKDAYS[wday - 1].slice(0, 3),
    A: WEEKDAYS[wday - 1],
    b: MONTHS[month - 1].slice(0, 3),
    B: MONTHS[month - 1],
    C: pad(Math.floor(year / 100)),
    d: pad(day),
    e: pad(day, 2, ' '),
    g: pad(thursday.getUTCFullYear() % 100),
    G: thursday.getUTCFullYear(),
    H: pad(hour),
    I: pad(hour % 12 || 12),
    j: pad(yday, 3),
    m: pad(month),
    M: pad(min),
    n: '\n',
    p: hour < 12 ? 'AM' : 'PM',
    s: date.getTime() / 1000,
    S: pad(sec),
    t: '\t',
    u: sinceMonday + 1,
    U: pad(Math.floor((yday + 7 - wday) / 7)),
    V: pad(Math.ceil(dayOfYear(thursday) / 7)),
    w: wday - 1,
    W: pad(Math.floor((yday + 6 - sinceMonday) / 7)),
    y: pad(year % 100),
    Y: year,
    z: zone,
    Z: isUtc ? 'GMT' : offset === 0 ? 'UTC' : zone,
    '%': '%',
  }
}

/** C's `strftime`, in the "C" locale. */
export function formatDate(format: string, date: Date, isUtc: boolean) {
  const conversions = conversionsOf(date, isUtc)
  const expand = (text: string): string =>
    text.replace(/%[EO]?(.)/g, (whole, letter) => String(conversions[letter] ?? shorthand(letter) ?? whole))
  const shorthand = (letter: string) => SHORTHANDS[letter] && expand(SHORTHANDS[letter])
  return expand(format)
}
