import type { Host } from '../host/host'
import { accessor, numbered } from '../host/natives'
import { preferenceSetter } from './preference-setter'

const SCALES = ['kelvin', 'celsius', 'fahrenheit'] as const
const OVERLAYS = ['PARTS', 'ELEMENTPOP', 'LINES', 'PARTICLE', 'SURFNORM', 'SIMHUD', 'RENHUD', 'AIRVEL', 'FRAMETIME']
/** The cap that means none. */
const UNCAPPED = 2

/** The application's pace and units, and the switches of what Silt does not have. */
export function installAppPreferences(host: Host) {
  const { preferences } = host.graphics
  const set = preferenceSetter(host)

  const fpsCap = accessor(
    () => (Number.isFinite(preferences.stepLimit) ? preferences.stepLimit : UNCAPPED),
    (args) => {
      const cap = args.number(1)
      if (!(cap >= UNCAPPED)) throw new RangeError('fps cap too small')
      set('stepLimit', cap === UNCAPPED ? Number.POSITIVE_INFINITY : cap)
    },
  )

  const drawCap = accessor(
    () => preferences.drawLimit,
    (args) => {
      const cap = args.value(1) === 'display' ? 'display' : args.integer(1)
      if (cap !== 'display' && cap <= 0) throw new RangeError('draw cap too small')
      set('drawLimit', cap)
    },
  )

  /** An error would stop a mod that is otherwise fine, so it is only told. */
  function lacking(notice: string) {
    let value = 0
    return {
      get: () => value,
      set(next: number) {
        if (next !== 0 && value === 0) host.print([notice])
        value = next
      },
    }
  }
  const overlays = lacking('Silt draws no debug overlays.')
  const determinism = lacking('Stamps do not keep the random state. A .silt file always does.')

  host.define('sim', {
    ...numbered(
      'TEMPSCALE_',
      SCALES.map((scale) => scale.toUpperCase()),
    ),
    NUM_TEMPSCALES: SCALES.length,
    temperatureScale: accessor(
      () => SCALES.indexOf(preferences.temperatureScale),
      (args) => {
        const scale = SCALES[args.integer(1)]
        if (!scale) throw new RangeError('Invalid temperature scale')
        set('temperatureScale', scale)
      },
    ),
    ensureDeterminism: accessor(
      () => determinism.get() !== 0,
      (args) => determinism.set(Number(args.flag(1))),
    ),
  })
  host.define('tpt', {
    ...Object.fromEntries(OVERLAYS.map((name, bit) => [`DEBUG_${name}`, 1 << bit])),
    fpsCap,
    setfpscap: fpsCap,
    drawCap,
    setdrawcap: drawCap,
    debug: accessor(overlays.get, (args) => overlays.set(args.integer(1))),
    setdebug: (args) => overlays.set(args.integer(1, 0)),
  })
}
