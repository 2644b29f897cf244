import type { SceneSetup } from '@siltkit/core'
import { darkTheme, lightTheme, type Ui, type Widget } from '@siltkit/ui'
import type { App } from '../app/app'
import { icons } from '../app/icons'
import { createExhibits } from './exhibits'
import { createTestWindow } from './test-window'

function createWindowExhibit(ui: Ui, testWindow: ReturnType<typeof createTestWindow>) {
  const answer = ui.label({ text: 'Answers show here', color: 'muted' })
  const opener = (text: string, open: () => Promise<unknown>) =>
    ui.button({
      text,
      grow: 1,
      action: () => open().then((result) => answer.alive && answer.set({ text: `${text}: ${result ?? 'closed'}` })),
    })

  return [
    ui.button({ text: 'Open the test window', action: () => testWindow.show() }),
    ui.row({ gap: 6 }, [
      opener('Message', () => ui.message({ title: 'Saved', text: 'Your volcano is safe.' })),
      opener('Confirm', () =>
        ui.confirm({ title: 'Clear the field?', text: 'This cannot be undone.', accept: 'Clear' }),
      ),
      opener('Prompt', () => ui.prompt({ title: 'Save as', text: 'What is it called?', placeholder: 'My volcano' })),
    ]),
    answer,
  ]
}

/** The scene that shows every widget, in either theme. */
export function createGallery({ ui, goTo }: App): SceneSetup {
  return (scene) => {
    const usualTheme = ui.theme
    const testWindow = createTestWindow(ui)
    const card = ([name, widgets]: [string, Widget[]]) =>
      ui.panel({ name, gap: 8, padding: 14 }, [ui.label({ text: name, bold: true, color: 'muted' }), ...widgets])
    const cards = Object.entries({ ...createExhibits(ui), Windows: createWindowExhibit(ui, testWindow) }).map(card)

    const header = ui.row({ gap: 14, align: 'center' }, [
      ui.button({ text: 'Sandbox', icon: icons.previous, action: () => goTo('sandbox') }),
      ui.label({ text: 'Widgets', fontSize: 22, bold: true, grow: 1 }),
      ui.checkbox({
        text: 'Light theme',
        action({ checked }) {
          ui.theme = { ...usualTheme, colors: (checked ? lightTheme : darkTheme).colors }
        },
      }),
    ])
    const page = ui.column({ grow: 1, padding: 14, gap: 14, background: 'background', radius: 0 }, [
      header,
      ui.list({ name: 'Gallery', grow: 1 }, [ui.grid({ cellWidth: 260, gap: 14 }, cards)]),
    ])
    ui.screen.add(page)

    for (const { id } of [page, testWindow]) scene.own(id)
    scene.listen('end', () => {
      for (const window of ui.windows.toReversed()) window.close()
      ui.theme = usualTheme
    })
  }
}
