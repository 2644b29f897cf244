export type { Air } from './air/air'
export type { Sign, Signs } from './field/signs'
export type { Surface } from './field/surface'
export type { Vector } from './field/vector'
export { Wall } from './field/wall'
export type { Walls } from './field/walls'
export { type FieldName, type ParticleFields, ParticleFlag } from './particles/fields'
export type { ParticleChanges } from './particles/writing'
export type { Bitmap, Canvas, Rect } from './picture/canvas'
export { createCanvas } from './picture/create-canvas'
export { createPainter, type Painter, type PainterOptions } from './picture/create-painter'
export { type Display, type DisplayChanges, type DisplayPreset, displayPresets, presetOf } from './picture/display'
export { type Look, PixelMode } from './picture/look'
export { PixelModeGroup } from './picture/modes'
export type { Editing, ElementVariant } from './registry/editing'
export type { BuiltInElement, Element, ElementChanges, ElementDefinition } from './registry/element'
export type { Elements } from './registry/elements'
export type { Passage } from './registry/passage'
export type {
  ElementFlag,
  ElementProperties,
  ElementRef,
  MatterState,
  MenuSection,
  Transition,
} from './registry/properties'
export type { CreationMode, ElementRules, Meeting, Reaction, Rest, Rule } from './registry/rules'
export { createSimulation } from './simulation/create-simulation'
export type { Settings } from './simulation/settings'
export type { Neighbours, Simulation, SimulationEvents, SimulationOptions } from './simulation/simulation'
export type { Snapshot } from './snapshot/snapshot'
