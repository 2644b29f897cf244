import type { Element } from '@siltkit/elements'
import type { Button, Ui } from '@siltkit/ui'
import { icons } from '../app/icons'
import { type Section, sectionsOf } from './sections'
import type { Session } from './session'

const GAP = 4
const LEAST_WIDTH = 64

export type Palette = ReturnType<typeof createPalette>

/** The elements by section: all in one list where there is room, or else one section at a time. */
export function createPalette(ui: Ui, session: Session) {
  const buttons = new Map<number, Button>()
  const sections = sectionsOf(session.sim.elements).map(createSection)
  let page = 0

  function createButton({ type, name, color, description }: Element) {
    const action = () => session.choose(type)
    const button = ui.button({
      text: name,
      swatch: color,
      tooltip: description,
      fontSize: 11,
      textAlign: 'start',
      action,
    })
    buttons.set(type, button)
    return button
  }

  function createSection({ title, elements }: Section) {
    const heading = ui.label({ text: title.toUpperCase(), fontSize: 10, bold: true, color: 'muted' })
    const grid = ui.grid({ gap: GAP, cellWidth: LEAST_WIDTH }, elements.map(createButton))
    return { title, heading, grid, group: ui.column({ name: title, gap: GAP }, [heading, grid]) }
  }

  const turner = (name: string, icon: keyof typeof icons, by: number) =>
    ui.button({ name, icon: icons[icon], variant: 'quiet', action: () => turnTo(page + by) })
  const pageTitle = ui.label({ grow: 1, bold: true, textAlign: 'center' })
  const pager = ui.row({ align: 'center', visible: false }, [
    turner('Previous section', 'previous', -1),
    pageTitle,
    turner('Next section', 'next', 1),
  ])
  const list = ui.column(
    { gap: 10 },
    sections.map(({ group }) => group),
  )

  function turnTo(wanted: number) {
    page = (wanted + sections.length) % sections.length
    pageTitle.text = `${sections[page].title}  ·  ${page + 1} of ${sections.length}`
    sections.forEach(({ group, heading }, at) => {
      group.visible = !pager.visible || at === page
      heading.visible = !pager.visible
    })
  }

  function setPaged(paged: boolean) {
    pager.visible = paged
    turnTo(page)
  }

  return {
    widget: ui.column({ name: 'Elements', gap: GAP }, [pager, list]),

    /** Turns to pages if the list would reach below `bottom`. They share one height, so that nothing jumps. */
    fitAbove(bottom: number) {
      list.minHeight = undefined
      setPaged(false)
      if (list.bounds.y + list.bounds.height <= bottom) return
      list.minHeight = Math.max(...sections.map(({ grid }) => grid.bounds.height))
      setPaged(true)
    },

    refresh() {
      for (const [type, button] of buttons) button.selected = !session.erasing && type === session.element
    },
  }
}
