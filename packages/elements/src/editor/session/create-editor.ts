import { createListeners, logError } from '@siltkit/core'
import { aFunction, aNumber, anObject, expectKeys, expectValue, optional } from '../../checks'
import { clamp } from '../../limits'
import { internalsOf } from '../../simulation/internals'
import type { Simulation } from '../../simulation/simulation'
import { createBrush } from '../brush/create-brush'
import { clearField } from '../field/clearing'
import { createToolbox } from '../toolbox/create-toolbox'
import { standardTools } from '../toolbox/standard-tools'
import { createClipboard } from './clipboard'
import type { Editor, EditorEvents, EditorOptions } from './editor'
import { createHistory } from './history'
import { interfaceTools } from './interface-tools'
import { createSelection } from './selection'
import { brushOf, defaultSettings, withChanges } from './settings'
import { createStrokes } from './strokes'
import { createZoom } from './zoom'

const OPTIONS = { settings: optional(anObject), history: optional(anObject), onError: optional(aFunction) }
const LARGEST_BY_HAND = 200

/** Makes the tools, brush, history and the rest that a player edits a simulation with. Give it to the loop. */
export function createEditor(sim: Simulation, options: EditorOptions = {}): Editor {
  if (!(sim && internalsOf(sim))) throw new TypeError('An editor needs a simulation, from createSimulation.')
  expectValue("An editor's options", options, anObject)
  expectKeys("The editor's option ", options, OPTIONS)
  const { onError = logError } = options
  let settings = withChanges(Object.freeze(defaultSettings()), options.settings ?? {})

  const events = createListeners<EditorEvents>({ types: ['change', 'edit', 'prompt'], onError })
  const announce = (part: EditorEvents['change']['part']) => events.emit('change', { part })
  const announceEdit = () => events.emit('edit', editor)
  const isDecorating = () => settings.menu === 'decoration'

  const brush = createBrush(sim, brushOf(settings))
  const { pointer, hold } = createStrokes(sim, () => editor, announceEdit, onError)
  const history = createHistory(sim, options.history ?? {}, (cause) => {
    // The rest of a stroke would belong to no step.
    if (cause === 'travel') pointer.cancel()
    announce('history')
    if (cause === 'travel' || cause === 'change') announceEdit()
  })
  const paint = {
    get color() {
      return settings.color
    },
    get colorSpace() {
      return settings.colorSpace
    },
  }
  const toolbox = createToolbox(sim, {
    standard: [
      ...standardTools(paint),
      ...interfaceTools(
        () => editor,
        (prompt) => events.emit('prompt', prompt),
      ),
    ],
    favourites: () => settings.favourites,
    onChange: () => announce('tools'),
  })
  const { selected, put } = createSelection(toolbox.tools, isDecorating)

  const configure: Editor['configure'] = (changes) => {
    const [before, wasDecorating] = [settings, isDecorating()]
    settings = withChanges(settings, changes)
    brush.set(brushOf(settings))
    if (settings !== before) announce('settings')
    if (isDecorating() !== wasDecorating) announce('selection')
  }

  const select: Editor['select'] = (slot, tool) => {
    put(slot, tool)
    const { identifier, onSelect } = selected(slot)
    announce('selection')
    try {
      onSelect?.(slot)
    } catch (error) {
      onError(error, `the tool ${identifier}`)
    }
  }

  const resizeBrush: Editor['resizeBrush'] = (steps, { only, coarse } = {}) => {
    expectValue('The steps of a resize', steps, aNumber)
    const resized = (radius: number) =>
      clamp(radius + Math.round(steps) * (coarse ? Math.max(1, Math.trunc(radius / 5)) : 1), 0, LARGEST_BY_HAND)
    configure({
      radiusX: only === 'y' ? undefined : resized(settings.radiusX),
      radiusY: only === 'x' ? undefined : resized(settings.radiusY),
    })
  }

  const editor: Editor = {
    components: {},
    systems: { update: hold },
    get settings() {
      return settings
    },
    configure,
    tools: toolbox.tools,
    selected,
    select,
    brush,
    resizeBrush,
    pointer,
    history,
    clipboard: createClipboard(sim, history, () => announce('clipboard')),
    zoom: createZoom(sim, () => announce('zoom')),
    clear: () => history.record(() => clearField(sim)),
    listen: events.listen,
    dispose() {
      events.clear()
      pointer.cancel()
      history.clear()
      toolbox.dispose()
    },
  }
  return editor
}
