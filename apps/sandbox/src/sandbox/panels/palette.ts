import type { MenuTool } from '@siltkit/elements/editor'
import type { Button } from '@siltkit/ui'
import type { Hand } from '../field/hand'
import type { Studio } from '../studio'
import { heading } from '../windows/show-window'
import { type Section, sectionsOf } from './sections'

const GAP = 4
/** The least width of a button, for Powder Toy's short names and for longer ones. */
const CELL_WIDTHS = { short: 66, long: 130 }

export type Palette = ReturnType<typeof createPalette>

/** Every element and tool in one list, with a search and a way to jump to a section. */
export function createPalette(studio: Studio, hand: Hand) {
  const { ui, editor } = studio
  const list = ui.list({ name: 'Elements', grow: 1, gap: 10 })
  const search = ui.textbox({ placeholder: 'Search', grow: 1, width: 80, change: outdate, submit: chooseFirst })
  const jump = ui.select({
    name: 'Section',
    placeholder: 'Go to',
    value: -1,
    width: 150,
    change: ({ value }) => scrollTo(value),
  })
  let buttons: [MenuTool, Button][] = []
  let shown = ''
  let isOutdated = true
  let selected = ''

  function outdate() {
    isOutdated = true
  }

  function choose({ identifier }: MenuTool) {
    hand.rest()
    studio.choose(identifier)
  }

  function chooseFirst() {
    const [first] = search.text.trim() ? editor.tools.search(search.text) : []
    if (first) choose(first)
    search.text = ''
    search.blur()
    outdate()
  }

  const offsetOf = (section: number) => list.children[section].bounds.y - list.children[0].bounds.y

  function scrollTo(section: number) {
    list.scrollTop = offsetOf(section)
  }

  function createButton(tool: MenuTool) {
    const { name: text, color: swatch, description: tooltip } = tool
    const button = ui.button({ text, swatch, tooltip, fontSize: 11, textAlign: 'start', action: () => choose(tool) })
    buttons.push([tool, button])
    return button
  }

  function createSection({ title, tools }: Section) {
    const cellWidth = CELL_WIDTHS[tools.some(({ name }) => name.length > 5) ? 'long' : 'short']
    return ui.column({ name: title, gap: GAP }, [
      heading(ui, title),
      ui.grid({ gap: GAP, cellWidth }, tools.map(createButton)),
    ])
  }

  function rebuild() {
    const sections = sectionsOf(editor, search.text)
    const wanted = JSON.stringify(sections)
    if (wanted === shown) return
    const hasNewTop = sections[0]?.title !== jump.options[0]
    shown = wanted
    selected = ''
    buttons = []
    for (const child of [...list.children]) child.destroy()
    list.add(...sections.map(createSection))
    jump.options = sections.map(({ title }) => title)
    if (hasNewTop || search.text) list.scrollTop = 0
  }

  editor.listen('change', ({ part }) => {
    if (part === 'tools' || part === 'settings') outdate()
  })

  return {
    widget: ui.column({ grow: 1, gap: 8 }, [ui.row({ gap: GAP }, [search, jump]), list]),
    search: () => search.focus(),
    refresh() {
      if (isOutdated) rebuild()
      isOutdated = false
      if (ui.windows.length === 0)
        jump.value = list.children.findLastIndex((_, place) => offsetOf(place) <= list.scrollTop + 20)
      const { identifier } = editor.selected('left')
      if (identifier !== selected)
        for (const [tool, button] of buttons) button.selected = tool.identifier === identifier
      selected = identifier
    },
  }
}
