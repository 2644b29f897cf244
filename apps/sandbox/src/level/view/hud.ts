import type { Scene } from '@siltkit/core'
import type { App } from '../../app/app'
import { icons } from '../../app/icons'
import { areaOf } from '../game/area'
import type { Game } from '../game/create-game'
import { createDialog } from './dialog'

/** Below this width the buttons lose their words. */
const WORDY_FROM = 760

/** The room for the map, with the hint and the dialog over it and a bar below. */
export function createHud({ ui, goTo }: App, scene: Scene, game: Game) {
  const { map, story, player, treasure } = game
  const dialog = createDialog(ui, scene, game)
  const hint = ui.label({ bold: true })
  const bubble = ui.panel({ name: 'Hint', x: 0, y: 0, padding: [5, 10], passThrough: true, visible: false }, [hint])
  const room = ui.placeholder({ name: 'Mine', align: 'center', justify: 'center' }, [bubble, dialog.widget])

  const leave = ui.button({ name: 'Sandbox', icon: icons.previous, action: () => goTo('sandbox') })
  const restart = ui.button({ name: 'Restart', icon: icons.restart, action: () => scene.goTo('level') })
  const goal = ui.label({ name: 'Goal', bold: true, fontSize: 17, color: 'accent', textAlign: 'center' })
  const score = ui.label({ name: 'Score', color: 'muted', textAlign: 'center' })
  const progress = ui.column({ grow: 1 }, [goal, score])
  const bar = ui.row({ padding: [8, 12], gap: 8, align: 'center', background: 'background', radius: 0 }, [
    leave,
    progress,
    restart,
  ])
  bar.passThrough = false
  const root = ui.column({ grow: 1 }, [room, bar])
  scene.listen('show', () => void ui.screen.add(root))
  scene.listen('end', () => root.destroy())

  function showHint(id: number | undefined) {
    bubble.visible = id !== undefined
    if (id === undefined) return
    hint.text = String(map.character(id).properties.hint)
    const { middle, top } = areaOf(map, id)
    const { x, y } = map.camera.toView(middle, top - 3)
    const { width, height } = bubble.bounds
    const left = Math.max(4, Math.min(x - width / 2, room.bounds.width - width - 4))
    bubble.set({ x: Math.round(left), y: Math.round(Math.max(4, y - height)) })
  }

  return {
    room,
    refresh() {
      for (const button of [leave, restart]) button.text = root.bounds.width >= WORDY_FROM ? (button.name ?? '') : ''
      goal.text = story.goal
      score.text = `${story.gems} of ${treasure} gems  ·  ${story.score().toLocaleString('en')} points`
      showHint(player.focus())
      dialog.refresh()
    },
  }
}
