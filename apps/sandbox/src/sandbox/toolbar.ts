import type { Scene } from '@siltkit/core'
import type { Ui } from '@siltkit/ui'
import { icons } from '../app/icons'
import type { Session } from './session'

export type Toolbar = ReturnType<typeof createToolbar>

/** The ways to other scenes, the buttons of the brush and those of time, as groups for the layout to place. */
export function createToolbar(ui: Ui, scene: Scene, session: Session) {
  const command = (name: string, icon: keyof typeof icons, tooltip: string, action: () => void) =>
    ui.button({ name, icon: icons[icon], tooltip, action })

  const erase = command('Erase', 'erase', 'Erase (E, or the right button)', session.toggleEraser)
  const smaller = command('Smaller brush', 'minus', 'Smaller brush ([, or the wheel)', () => session.resizeBrush(-1))
  const larger = command('Larger brush', 'plus', 'Larger brush (], or the wheel)', () => session.resizeBrush(1))
  const pause = command('Pause', 'pause', 'Pause or go on (Space)', session.togglePause)
  const step = command('Step', 'step', 'Go on by one frame (F)', session.step)
  const restart = command('Restart', 'restart', 'Bring back the opening scene', session.restart)
  const clear = command('Clear', 'clear', 'Empty the field', session.clear)
  const level = command('Play the level', 'flag', 'Play a short adventure in a mine', () => scene.goTo('level'))
  level.variant = 'primary'
  const gallery = command('Widget gallery', 'widgets', 'See every widget', () => scene.goTo('widgets'))
  gallery.variant = 'quiet'
  const size = ui.label({ name: 'Brush size', width: 46, textAlign: 'center' })

  return {
    scenes: ui.row({ name: 'Scenes', gap: 6, grow: 1 }, [level, gallery]),
    brush: ui.row({ name: 'Brush', gap: 6, align: 'center' }, [
      erase,
      ui.row({ align: 'center' }, [smaller, size, larger]),
    ]),
    time: ui.row({ name: 'Simulation', gap: 6 }, [pause, step, restart, clear]),

    /** A phone's toolbar has no room for it. */
    gallery,

    showWords(shown: boolean) {
      level.text = shown ? 'Play the level' : 'Level'
      for (const button of [erase, pause, step, restart, clear]) button.text = shown ? (button.name ?? '') : ''
    },

    refresh() {
      const { paused } = session.sim
      erase.selected = session.erasing
      pause.set({ selected: paused, icon: paused ? icons.play : icons.pause })
      size.text = `${2 * session.brush.radiusX + 1} px`
    },
  }
}
