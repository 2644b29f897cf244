import type { Scene, SceneSetup } from '@siltkit/core'
import type { Size } from '@siltkit/ui'
import type { App } from '../app/app'
import { createFieldView } from '../field/field-view'
import { createBrushOutline } from './brush-outline'
import { createLayout, isUpright } from './layout'
import { createPalette } from './palette'
import { createSession, type Session } from './session'
import { bindShortcuts } from './shortcuts'
import { createStatus } from './status'
import { createStrokes } from './strokes'
import { createToolbar } from './toolbar'

const USUAL_FIELD = { width: 612, height: 384 }
const UPRIGHT_FIELD_WIDTH = 320
/** About how much of an upright window's height the widgets take. */
const UPRIGHT_WIDGETS = 310

/** The usual field would be a thin strip on an upright phone, which gets one of its own shape. */
function fieldSizeFor(window: Size): Size {
  if (!isUpright(window)) return USUAL_FIELD
  const tallness = Math.max(0.7, Math.min((window.height - UPRIGHT_WIDGETS) / Math.max(1, window.width - 16), 1.5))
  return { width: UPRIGHT_FIELD_WIDTH, height: 4 * Math.round((UPRIGHT_FIELD_WIDTH * tallness) / 4) }
}

function showSession(app: App, scene: Scene, session: Session) {
  const { input, ui } = app
  const field = createFieldView(app, session.sim)
  const outline = createBrushOutline(app.scenery, session.brush, field)
  const strokes = createStrokes(input, session, field)
  const toolbar = createToolbar(ui, scene, session)
  const palette = createPalette(ui, session)
  const status = createStatus(ui, session)
  const layout = createLayout(ui, { toolbar, palette, status })
  bindShortcuts(input, scene, session)

  function draw() {
    field.fitInto(layout.room())
    field.draw()
    const { pointer } = input
    const pointed = pointer.present && !ui.hovered && field.contains(pointer) ? field.pixelAt(pointer) : undefined
    app.setCursor(pointed ? 'crosshair' : '')
    outline.showAt(pointed)
    status.refresh(pointed)
    toolbar.refresh()
    palette.refresh()
  }

  scene.listen('update', () => {
    strokes.pour()
    session.sim.systems.simulate()
  })
  scene.listen('draw', draw)
  scene.listen('end', () => {
    for (const part of [layout, strokes, outline, field]) part.dispose()
  })
}

/** The scene for free play. Its session outlasts it, so the player comes back to the field as they left it. */
export function createSandbox(app: App): SceneSetup {
  let session: Session | undefined
  return (scene) => {
    session ??= createSession(app.world, fieldSizeFor(app.ui.screen.bounds))
    showSession(app, scene, session)
  }
}
