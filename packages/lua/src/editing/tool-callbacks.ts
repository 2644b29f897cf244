import type { Simulation, Vector } from '@siltkit/elements'
import { SLOTS, type ToolDefinition, type Use } from '@siltkit/elements/editor'
import type { Callback } from '../host/callbacks'
import { indexOrNil } from '../simulation/particles'
import { brushIdOf } from './arguments'

type Adapter = (call: Callback) => ToolDefinition[keyof ToolDefinition]

const atPoint: Adapter =
  (call) =>
  (_sim: Simulation, { x, y }: Vector, { brush, strength }: Use) =>
    void call(brushIdOf(brush), x, y, strength)

const figure = (from: Vector, to: Vector, { brush, strength }: Use) =>
  [brushIdOf(brush), from.x, from.y, to.x, to.y, strength] as const

const betweenPoints: Adapter = (call) => (_sim: Simulation, from: Vector, to: Vector, use: Use) =>
  void call(...figure(from, to, use))

const alongLine: Adapter = (call) => (_sim: Simulation, from: Vector, to: Vector, use: Use) =>
  void call(...figure(from, to, use), use.mode === 'freehand')

const onPixel: Adapter =
  (call) =>
  (sim: Simulation, x: number, y: number, { strength, center }: Use) =>
    void call(indexOrNil(sim, sim.at(x, y)), x, y, strength, center.x, center.y)

const onSelect: Adapter = (call) => (slot: (typeof SLOTS)[number]) => call(SLOTS.indexOf(slot))

/** For each callback of a mod's tool: the action that it is, and how that calls it. */
export const TOOL_CALLBACKS: ReadonlyMap<string, readonly [action: keyof ToolDefinition, adapt: Adapter]> = new Map([
  ['Perform', ['apply', onPixel]],
  ['Draw', ['stamp', atPoint]],
  ['DrawLine', ['line', alongLine]],
  ['DrawRect', ['box', betweenPoints]],
  ['DrawFill', ['fill', atPoint]],
  ['Drag', ['drag', betweenPoints]],
  ['Click', ['click', atPoint]],
  ['Select', ['onSelect', onSelect]],
] as const)
