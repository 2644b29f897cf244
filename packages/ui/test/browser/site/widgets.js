const ELEMENTS = { Sand: 0xffd090, Water: 0x2030d0, Fire: 0xff1000, Wood: 0xc0a040, Stone: 0xa0a0a0, Oil: 0x404010 }
const SHORT_NAMES = { Water: 'WATR', Stone: 'STNE' }

export function addWidgets(ui, log) {
  const action = ({ name, text }) => log.push(name ?? text)
  const button = (props) => ui.button({ action, ...props })
  const hint = ui.label({ text: 'Draw here', color: 'muted', x: 'center', y: 'center' })
  const field = ui.placeholder({ name: 'Field', border: 'border' }, [hint])
  const pause = button({ name: 'Pause', icon: { path: 'M9 5v14M15 5v14' }, toggle: true, tooltip: 'Pause (Space)' })
  const bar = ui.row({ gap: 6, align: 'center' }, [
    pause,
    button({ text: 'Step', icon: { path: 'M6 5l9 7-9 7zM19 5v14' } }),
    button({ text: 'Undo', enabled: false }),
    button({ text: 'Clear', variant: 'quiet' }),
    ui.label({ text: 'Sand, 22.0 °C', color: 'muted', grow: 1, textAlign: 'end' }),
    button({ text: 'Save', variant: 'primary' }),
  ])
  const buttonsBy = (look) =>
    Object.entries(ELEMENTS).map(([text, color], at) => button({ ...look(text, color), selected: at === 0 }))
  const palette = ui.panel({ width: 220, gap: 6, name: 'Palette' }, [
    ui.label({ text: 'Elements', bold: true }),
    ui.grid(
      { gap: 6, cellWidth: 90 },
      buttonsBy((text, swatch) => ({ text, swatch, textAlign: 'start' })),
    ),
    ui.label({ text: 'Favourites', bold: true }),
    ui.grid(
      { gap: 6, columns: 3 },
      buttonsBy((text, fill) => ({ text: SHORT_NAMES[text] ?? text.toUpperCase(), fill })),
    ),
  ])
  ui.screen.set({ padding: 10, gap: 10 })
  ui.screen.add(bar, ui.row({ grow: 1, gap: 10 }, [field, palette]))
  return { bar, field, hint, pause, palette }
}
