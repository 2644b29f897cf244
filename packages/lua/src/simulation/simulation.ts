import { NO_TRANSITION, PARTICLE_FLAGS, SPECIAL_TRANSITION, TYPE_COUNT } from '../elements/constants'
import type { Host } from '../host/host'
import { installCellMaps } from './cell-maps'
import { CELL, createFields, FIELD_NUMBERS, MAX_PRESSURE, MAX_TEMPERATURE } from './fields'
import { installLegacyParticles } from './legacy-particles'
import { installLife } from './life'
import { installParticles } from './particles'
import { installSearches } from './searches'
import { installSettings } from './settings'
import { installStepping } from './stepping'

const CONSTANTS = {
  ...PARTICLE_FLAGS,
  ...Object.fromEntries(Object.entries(FIELD_NUMBERS).map(([name, number]) => [`FIELD_${name.toUpperCase()}`, number])),
  CELL,
  CFDS: 1,
  ISTP: 2,
  NT: NO_TRANSITION,
  ST: SPECIAL_TRANSITION,
  IPL: -MAX_PRESSURE - 1,
  IPH: MAX_PRESSURE + 1,
  ITL: -1,
  ITH: MAX_TEMPERATURE + 1,
  MIN_PRESSURE: -MAX_PRESSURE,
  MAX_PRESSURE,
  MIN_TEMP: 0,
  MAX_TEMP: MAX_TEMPERATURE,
  R_TEMP: 22,
  MAX_VELOCITY: 10000,
  PT_NUM: TYPE_COUNT,
  PMAPBITS: Math.log2(TYPE_COUNT),
  PMAPMASK: TYPE_COUNT - 1,
  NUM_AIRMODES: 5,
  NUM_CANMOVEMODES: 4,
  NUM_CONVMODES: 3,
  NUM_EDGEMODES: 3,
  NUM_GRAVMODES: 4,
}

/** The release of Powder Toy whose API this is. */
const RELEASE = { major: 100, minor: 1, build: 400 }

/** The `simulation` table, but for drawing and stamps. */
export function installSimulation(host: Host) {
  const { width, height, maxParticles, air } = host.sim
  const fields = createFields(host)
  host.define('sim', {
    ...CONSTANTS,
    XRES: width,
    YRES: height,
    XCNTR: width >> 1,
    YCNTR: height >> 1,
    XCELLS: air.columns,
    YCELLS: air.rows,
    NCELL: air.columns * air.rows,
    MAX_PARTS: maxParticles,
  })
  host.define('tpt', {
    version: {
      ...RELEASE,
      upstreamMajor: RELEASE.major,
      upstreamMinor: RELEASE.minor,
      upstreamBuild: RELEASE.build,
      modid: 0,
      snapshot: false,
      beta: false,
      packagemode: 'default',
    },
  })
  installParticles(host, fields)
  installSearches(host)
  installLegacyParticles(host, fields)
  installCellMaps(host)
  installSettings(host)
  installStepping(host)
  installLife(host)
}
