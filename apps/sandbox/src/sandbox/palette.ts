import type { Element } from '@siltkit/elements'
import type { Button, Ui } from '@siltkit/ui'
import { icons } from '../app/icons'
import { type Section, sectionsOf } from './sections'
import type { Session } from './session'

const GAP = 4
const SECTION_GAP = 10
const LEAST_WIDTH = 64

export type Palette = ReturnType<typeof createPalette>

/** The elements by section: all in one list where there is room, or else in pages. */
export function createPalette(ui: Ui, session: Session) {
  const buttons = new Map<number, Button>()
  const sections = sectionsOf(session.sim.elements).map(createSection)
  let pages = [sections]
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
    const types = elements.map(({ type }) => type)
    return { title, types, heading, grid, group: ui.column({ name: title, gap: GAP }, [heading, grid]) }
  }

  const turner = (name: string, icon: keyof typeof icons, by: number) =>
    ui.button({ name, icon: icons[icon], variant: 'quiet', action: () => turnTo(page + by) })
  const pageTitle = ui.label({ grow: 1, bold: true, textAlign: 'center' })
  const pager = ui.row({ align: 'center', visible: false }, [
    turner('Previous page', 'previous', -1),
    pageTitle,
    turner('Next page', 'next', 1),
  ])
  const list = ui.column(
    { gap: SECTION_GAP },
    sections.map(({ group }) => group),
  )

  function turnTo(wanted: number) {
    page = (wanted + pages.length) % pages.length
    const isSingle = pages.length === sections.length
    pageTitle.text = `${isSingle ? sections[page].title : 'Elements'}  ·  ${page + 1} of ${pages.length}`
    for (const section of sections) {
      section.group.visible = pages[page].includes(section)
      section.heading.visible = !(isSingle && pager.visible)
    }
  }

  function show(next: typeof pages) {
    pages = next
    pager.visible = pages.length > 1
    turnTo(
      Math.max(
        0,
        pages.findIndex((shown) => shown.some(({ types }) => types.includes(session.element))),
      ),
    )
  }

  /** Puts as many sections on each page as fit in this height, and at least one. */
  function paginate(height: number) {
    const filled: typeof pages = []
    let used = Number.POSITIVE_INFINITY
    for (const section of sections) {
      const needed = section.group.bounds.height
      used += SECTION_GAP + needed
      if (used > height) {
        filled.push([])
        used = needed
      }
      filled[filled.length - 1].push(section)
    }
    return filled
  }

  return {
    widget: ui.column({ name: 'Elements', gap: GAP }, [pager, list]),

    /** Turns to pages if the list would reach below `bottom`. They share a least height, so that nothing jumps. */
    fitAbove(bottom: number) {
      list.minHeight = undefined
      show([sections])
      const room = bottom - list.bounds.y
      if (list.bounds.height <= room) return
      list.minHeight = Math.max(...sections.map(({ grid }) => grid.bounds.height))
      show(paginate(room - ui.theme.controlHeight - GAP))
    },

    refresh() {
      for (const [type, button] of buttons) button.selected = !session.erasing && type === session.element
    },
  }
}
