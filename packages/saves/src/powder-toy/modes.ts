import type { Settings } from '@siltkit/elements'

/** The modes in the order of their numbers. */
export const GRAVITY_MODES = ['vertical', 'off', 'radial', 'custom'] as const
export const AIR_MODES = ['on', 'noPressure', 'noVelocity', 'off', 'frozen'] as const
export const EDGE_MODES = ['void', 'solid', 'loop'] as const
export const CONVECTIONS = ['none', 'legacy', 'boussinesq'] as const

/** The settings of a file that names none. */
export const unnamedSettings = () =>
  ({
    heat: true,
    newtonianGravity: false,
    ambientHeat: false,
    waterEqualisation: false,
    gravityMode: 'vertical',
    customGravity: { x: 0, y: 0 },
    airMode: 'on',
    edgeMode: 'void',
    convection: 'legacy',
    ambientTemperature: 295.15,
    edgePressure: 0,
    edgeVelocity: { x: 0, y: 0 },
    vorticity: 0,
  }) satisfies Partial<Settings>
