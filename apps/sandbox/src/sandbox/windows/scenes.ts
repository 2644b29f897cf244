import { openingScene, SCENES } from '../../scenes/scenes'
import { bitmapOf } from '../keeping/pictures'
import { fieldSizeFor } from '../panels/layout'
import type { Studio } from '../studio'
import { CARD_WIDTH, createCard } from './card'
import { showWindow } from './show-window'

const THUMBNAILS = import.meta.glob<string>('../../scenes/thumbnails/*', {
  eager: true,
  query: '?url&no-inline',
  import: 'default',
})

export function showScenes(studio: Studio) {
  const { ui, goTo } = studio

  const closing = (action: () => unknown) => () => {
    window.close()
    action()
  }

  function card(name: string, detail: string, open: () => unknown) {
    const { widget, image } = createCard(ui, { name, detail, action: closing(open) })
    const picture = Object.assign(new Image(), { src: THUMBNAILS[`../../scenes/thumbnails/${name.toLowerCase()}.jpg`] })
    picture.onload = () => image.set({ pixels: bitmapOf(picture) })
    return widget
  }

  const oasis = openingScene(fieldSizeFor(ui.screen.bounds))
  const cards = [
    ...[oasis, ...SCENES].map((scene) => card(scene.name, scene.description, () => studio.open(scene))),
    card('Level', 'Play a short adventure in a mine.', () => goTo('level')),
  ]
  const widgets = ui.button({
    text: 'Widget gallery',
    variant: 'quiet',
    alignSelf: 'end',
    action: closing(() => goTo('widgets')),
  })
  const window = showWindow(ui, { title: 'Scenes', width: 900 }, [
    ui.grid({ cellWidth: ui.screen.bounds.width > 900 ? 200 : CARD_WIDTH, gap: 10 }, cards),
    widgets,
  ])
}
