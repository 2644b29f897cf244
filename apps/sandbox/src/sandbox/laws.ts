import type { DisplayPreset, Settings } from '@siltkit/elements'

// What players call the choices of the engine and the painter.

export const DISPLAYS: Readonly<Record<DisplayPreset, string>> = {
  fire: 'Usual',
  fancy: 'All effects',
  heat: 'Heat',
  dynamicHeat: 'Heat, to scale',
  heatGradient: 'Heat bands',
  pressure: 'Pressure',
  velocity: 'Wind',
  alternativeVelocity: 'Wind and pressure',
  vorticity: 'Eddies',
  persistent: 'Trails',
  blob: 'Blobs',
  lifeGradient: 'Life',
  nothing: 'Plain pixels',
}

export const GRAVITY_MODES: Readonly<Partial<Record<Settings['gravityMode'], string>>> = {
  vertical: 'Down',
  off: 'Off',
  radial: 'To the centre',
}

export const AIR_MODES: Readonly<Record<Settings['airMode'], string>> = {
  on: 'On',
  noPressure: 'No pressure',
  noVelocity: 'No wind',
  off: 'Off',
  frozen: 'Frozen',
}
