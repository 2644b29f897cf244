import type { ErrorHandler } from '@siltkit/core'
import type { Vector } from '../../field/vector'
import type { Simulation } from '../../simulation/simulation'
import type { MenuTool } from '../toolbox/menu-tool'
import type { DrawingMode, Use } from '../tools/tool'
import type { Editor } from './editor'
import { modeOf, type Press, type StrokeModifiers, slotOf, snapped, strengthOf } from './gestures'

/** A drag that is under way, in pixels of the field. An application shows a line or a box from it. */
export interface Stroke {
  readonly tool: MenuTool
  readonly mode: DrawingMode
  readonly from: Readonly<Vector>
  readonly to: Readonly<Vector>
  readonly modifiers: StrokeModifiers
}

/** Turns a pointer into strokes. Points are places on the field as it is shown, so they may be in the zoom window. */
export interface EditorPointer {
  readonly stroke: Stroke | undefined
  /** Starts a stroke with the button's tool. Shift makes it a line, Ctrl a box, and both a fill. */
  press(point: Vector, press?: Press): void
  /**
   * Alt snaps a line or a box. In freehand, Shift makes the doses ten times stronger and Ctrl ten times weaker.
   * Returns `true` if the move has ended the stroke, by crossing the edge of the zoom window.
   */
  move(point: Vector, modifiers?: StrokeModifiers): boolean
  /** Ends the stroke where it is, which draws a line or a box. */
  release(): void
  /** Ends it without drawing any more. */
  cancel(): void
}

interface Drag {
  stroke: Stroke
  readonly isZoomed: boolean
  hasDrawn: boolean
  hasDrawnThisFrame: boolean
}

type Surroundings = Pick<Editor, 'settings' | 'selected' | 'tools' | 'brush' | 'history' | 'zoom'>

const isRuled = ({ mode }: Stroke) => mode === 'line' || mode === 'box'
const modifiersOf = ({ shift, ctrl, alt }: StrokeModifiers) => ({ shift, ctrl, alt })

export function createStrokes(sim: Simulation, editor: () => Surroundings, onEdit: () => void, onError: ErrorHandler) {
  let drag: Drag | undefined

  function useOf({ tool, mode, to, modifiers }: Stroke): Use {
    const { brush, settings, selected } = editor()
    const { filterMode } = settings
    const isFiltered = filterMode !== 'off' && tool.kind === 'element'
    return {
      brush,
      mode,
      center: to,
      freehand: mode === 'freehand',
      strength: mode === 'freehand' ? strengthOf(modifiers) : 1,
      filter: isFiltered ? { mode: filterMode, element: selected('filter').element ?? 0 } : undefined,
    }
  }

  function cancel() {
    const ended = drag
    drag = undefined
    if (ended?.hasDrawn) onEdit()
  }

  /** The step of the history is taken at the first effect, so a line that is called off leaves none. */
  function act(current: Drag, action: (tool: MenuTool, use: Use) => void) {
    const { identifier, kind } = current.stroke.tool
    const tool = editor().tools.find(identifier)
    if (!tool) return cancel()
    try {
      if (kind !== 'interface' && !current.hasDrawn) editor().history.record()
      current.hasDrawn = kind !== 'interface'
      current.hasDrawnThisFrame = true
      action(tool, useOf(current.stroke))
    } catch (error) {
      cancel()
      onError(error, `the tool ${identifier}`)
    }
  }

  function pour(current: Drag, last: Vector) {
    const { mode, to } = current.stroke
    act(current, (tool, use) => (mode === 'fill' ? use.brush.fill(tool, to, use) : use.brush.line(tool, last, to, use)))
  }

  function blow(current: Drag) {
    const { tool, mode, from, to } = current.stroke
    if (mode === 'line' && tool.drag) act(current, (latest, use) => latest.drag?.(sim, from, to, use))
  }

  function press(point: Vector, given: Press = {}) {
    const { zoom, selected, settings } = editor()
    const [slot, at] = [slotOf(given), zoom.pixelAt(point)]
    if (!slot) return
    cancel()
    const tool = selected(slot)
    const stroke = { tool, mode: modeOf(tool, given, settings.mode), from: at, to: at, modifiers: modifiersOf(given) }
    drag = { stroke, isZoomed: zoom.covers(point), hasDrawn: false, hasDrawnThisFrame: false }
    if (stroke.mode === 'fill') pour(drag, at)
    else if (stroke.mode === 'freehand') act(drag, (latest, use) => use.brush.stamp(latest, at, use))
  }

  function move(point: Vector, modifiers: StrokeModifiers = {}) {
    if (!drag) return false
    const { zoom } = editor()
    const { stroke } = drag
    // Going on would draw a long line from the scope to the edge of its window.
    if (!isRuled(stroke) && zoom.covers(point) !== drag.isZoomed) {
      cancel()
      return true
    }
    const at = zoom.pixelAt(point)
    const to = isRuled(stroke) && modifiers.alt ? snapped(stroke.from, at, stroke.mode) : at
    drag.stroke = { ...stroke, to, modifiers: modifiersOf(modifiers) }
    if (!isRuled(stroke) && (to.x !== stroke.to.x || to.y !== stroke.to.y)) pour(drag, stroke.to)
    return false
  }

  function release() {
    const current = drag
    if (!current) return
    const { mode, from, to } = current.stroke
    if (mode === 'line' || mode === 'box') act(current, (tool, use) => use.brush[mode](tool, from, to, use))
    if (mode === 'freehand') pour(current, to)
    if (mode === 'freehand' && drag === current) act(current, (tool, use) => tool.click?.(sim, to, use))
    if (drag === current) cancel()
  }

  /** A pointer that is held still keeps pouring. */
  function hold() {
    const current = drag
    if (!current) return
    if (isRuled(current.stroke)) blow(current)
    else if (!current.hasDrawnThisFrame) pour(current, current.stroke.to)
    current.hasDrawnThisFrame = false
  }

  const pointer: EditorPointer = {
    get stroke() {
      return drag?.stroke
    },
    press,
    move,
    release,
    cancel,
  }
  return { pointer, hold }
}
