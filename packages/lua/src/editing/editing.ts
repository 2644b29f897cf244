import type { Host } from '../host/host'
import { createArguments } from './arguments'
import { installChoices } from './choices'
import { installDecoration } from './decoration'
import { installFieldEditing } from './field'
import { installParticleDrawing } from './particles'
import { installSigns } from './signs'
import { installToolDrawing } from './tool-drawing'
import { createToolIndex } from './tool-index'
import { installTools } from './tools'
import { installWallDrawing } from './walls'
import { installZoom } from './zoom'

/** All that draws on the field or edits it, and what the player does that with. */
export function installEditing(host: Host) {
  const drawing = createArguments(host)
  const index = createToolIndex(host)
  installParticleDrawing(host, drawing)
  installWallDrawing(host, drawing)
  installToolDrawing(host, drawing, index)
  installDecoration(host, drawing)
  installFieldEditing(host, drawing)
  installTools(host, index)
  installChoices(host)
  installSigns(host)
  installZoom(host)
}
