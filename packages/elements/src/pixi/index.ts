export {
  createSimulationView,
  type SimulationView,
  type SimulationViewOptions,
  type ViewInset,
} from './create-simulation-view'
