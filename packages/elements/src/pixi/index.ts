export { createSimulationView, type SimulationView, type SimulationViewOptions } from './create-simulation-view'
