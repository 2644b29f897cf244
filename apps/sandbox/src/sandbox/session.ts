import { createSimulation } from '@siltkit/elements'
import { catalogue } from '@siltkit/elements/catalogue'
import { createBrush, elementTool, eraser } from '@siltkit/elements/editor'
import type { Size } from '@siltkit/ui'
import type { World } from 'bitecs'
import { buildOasis } from '../scenes/oasis'
import { buildTray } from '../scenes/tray'

/** The steps of the brush's radius: fine where a pixel matters, and quick where it does not. */
const RADII = [0, 1, 2, 3, 4, 6, 8, 11, 15, 20, 28, 40, 60]

export type Session = ReturnType<typeof createSession>

/** What the player has and can do. Keys and widgets both come here, and it knows of neither. */
export function createSession(world: World, size: Size) {
  const sim = createSimulation(world, { elements: catalogue, ...size })
  const brush = createBrush(sim, { radiusX: 6, radiusY: 6 })

  const session = {
    sim,
    brush,
    element: sim.elements.typeOf('SAND'),
    erasing: false,

    tool: () => (session.erasing ? eraser : elementTool(session.element)),
    choose(element: number) {
      session.element = element
      session.erasing = false
    },
    toggleEraser() {
      session.erasing = !session.erasing
    },
    resizeBrush(steps: number) {
      const radius = RADII[Math.max(0, Math.min(RADII.indexOf(brush.radiusX) + steps, RADII.length - 1))]
      brush.set({ radiusX: radius, radiusY: radius })
    },
    togglePause() {
      sim.paused = !sim.paused
    },
    step() {
      sim.paused = true
      sim.step()
    },
    clear() {
      sim.clear()
      buildTray(sim)
    },
    restart() {
      session.clear()
      buildOasis(sim)
    },
  }
  session.restart()
  return session
}
