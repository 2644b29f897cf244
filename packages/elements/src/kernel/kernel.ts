import type { Settings } from '../simulation/settings'
import type { State } from '../simulation/state'
import { kernelBinary } from './binary'

/** What `kernel/index.ts` exports. A pixel is given by its place in a layer, or by whole coordinates on the field. */
export interface Kernel {
  prepareAir(): void
  surveyOpenings(): void
  stepAir(maySleep: boolean): void
  stepAmbientHeat(): void
  findPull(x: number, y: number, plain: number, newtonian: number): void

  placeOf(id: number): number
  enter(id: number): void
  leave(id: number): void
  relocate(id: number, x: number, y: number): void
  cover(index: number): void
  rebuildLayers(): void
  wallBars(type: number, x: number, y: number): 0 | 1
  answerAt(type: number, x: number, y: number): number

  ageAll(): void
  runPass(first: number, last: number): void
  emptyNeighbours(): number
  unlikeNeighbours(): number

  touch(at: number): void
  stir(at: number): void
  settleSome(frame: number): void
  standInForSleepers(): void
  wakeCrushed(): void
  checkPressure(cell: number): void
}

/** With sleep on, neighbours that are on average within this many kelvin of a particle have nothing to share with it. */
const EVEN_HEAT = 0.001

function variablesFor(settings: Settings) {
  const { gravityMode, airMode, newtonianGravity, edgeVelocity, convection } = settings
  const pull = gravityMode === 'custom' ? settings.customGravity : { x: 0, y: Number(gravityMode === 'vertical') }
  return {
    hasHeat: settings.heat,
    hasAmbientHeat: settings.ambientHeat,
    hasNewtonianGravity: newtonianGravity,
    hasRadialGravity: gravityMode === 'radial',
    isPullPlain: gravityMode === 'vertical' && !newtonianGravity,
    gravityX: pull.x,
    gravityY: pull.y,
    edgesLoop: settings.edgeMode === 'loop',
    equalisesWater: settings.waterEqualisation,
    heatTolerance: settings.sleep ? EVEN_HEAT : 0,
    keepsPressure: airMode !== 'noPressure' && airMode !== 'off',
    keepsWind: airMode !== 'noVelocity' && airMode !== 'off',
    edgePressure: settings.edgePressure,
    edgeWindX: edgeVelocity.x,
    edgeWindY: edgeVelocity.y,
    vorticity: settings.vorticity,
    ambientTemperature: settings.ambientTemperature,
    hasLegacyConvection: convection === 'legacy',
    hasBoussinesqConvection: convection === 'boussinesq',
  }
}

/** The hot part of a step, in WebAssembly, on the arrays of a state. `host` has the functions that it calls. */
export function createKernel({ space, shape, settings }: State, host: WebAssembly.ModuleImports) {
  const { exports } = new WebAssembly.Instance(kernelBinary().module, { host, env: { memory: space.memory } })

  function assign(values: Iterable<readonly [string, number | boolean]>) {
    for (const [name, value] of values) (exports[name] as WebAssembly.Global).value = Number(value)
  }

  const adoptSettings = () => assign(Object.entries(variablesFor(settings)))
  const kernel = exports as unknown as Kernel
  assign([...space.placed, ...Object.entries(shape)])
  adoptSettings()
  kernel.prepareAir()
  return { kernel, adoptSettings }
}
