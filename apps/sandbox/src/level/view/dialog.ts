import type { Scene } from '@siltkit/core'
import type { Ui } from '@siltkit/ui'
import type { Game } from '../game/create-game'

const WIDEST = 440
const HOW_TO_PLAY = 'Click or tap to walk and to use things. The arrow keys and Space work too, and so does a gamepad.'

/** The story's dialog, in the middle of whatever holds it. */
export function createDialog(ui: Ui, scene: Scene, { story, treasure }: Game) {
  const title = ui.label({ fontSize: 20, bold: true, color: 'accent' })
  const text = ui.label({ fontSize: 15, wrap: true })
  const note = ui.label({ color: 'muted', wrap: true })
  const close = ui.button({ variant: 'primary', minWidth: 88, action: story.close })
  const again = ui.button({ text: 'Play again', action: () => scene.goTo('level') })
  const leave = ui.button({ text: 'Back to the sandbox', action: () => scene.goTo('sandbox') })
  const buttons = ui.row({ gap: 8, justify: 'end', wrap: true, padding: [6, 0, 0, 0] }, [leave, again, close])
  const panel = ui.panel({ name: 'Dialog', padding: 20, gap: 10, visible: false }, [title, text, note, buttons])
  const opening = story.dialog

  return {
    widget: panel,
    refresh() {
      const { dialog } = story
      panel.visible = dialog !== undefined
      if (!dialog) return
      panel.width = Math.max(0, Math.min(WIDEST, ui.screen.bounds.width - 24))
      title.text = dialog.title
      text.text = dialog.text
      const tally = `You found ${story.gems} of ${treasure} gems, and scored ${story.score().toLocaleString('en')}.`
      note.set({ visible: dialog.isEnding || dialog === opening, text: dialog.isEnding ? tally : HOW_TO_PLAY })
      again.visible = leave.visible = dialog.isEnding
      close.text = dialog.isEnding ? 'Stay' : 'Go on'
    },
  }
}
