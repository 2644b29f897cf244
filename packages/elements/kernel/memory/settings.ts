// The host copies the simulation's settings here whenever they change.

export let hasHeat = false
export let hasAmbientHeat = false
export let hasNewtonianGravity = false
export let hasRadialGravity = false
/** Gravity is vertical, and nothing else pulls. */
export let isPullPlain = false
export let gravityX: f32 = 0
export let gravityY: f32 = 0
export let edgesLoop = false
export let equalisesWater = false
/** Neighbours that are on average within this many kelvin of a particle have nothing to share with it. */
export let heatTolerance: f32 = 0

export let keepsPressure = false
export let keepsWind = false
export let edgePressure: f32 = 0
export let edgeWindX: f32 = 0
export let edgeWindY: f32 = 0
export let vorticity: f32 = 0
export let ambientTemperature: f32 = 0
export let hasLegacyConvection = false
export let hasBoussinesqConvection = false
