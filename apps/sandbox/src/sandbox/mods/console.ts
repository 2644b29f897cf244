import type { Label } from '@siltkit/ui'
import { clamp } from '../../app/clamp'
import type { Studio } from '../studio'
import type { ConsoleLine, Mods } from './create-mods'

const COLORS = { typed: 'muted', printed: 'text', error: 'danger' } as const
/** Above the widgets' own, which would move the caret. */
const PRIORITY = 150
const ARROWS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 }

/** A line of Lua to type, under all that was printed. The arrows go through what was typed before. */
export function createConsole({ ui, input, scene }: Studio, mods: Mods) {
  const typed: string[] = []
  const labels = new Map<ConsoleLine, Label>()
  const output = ui.list({
    name: 'Output',
    grow: 1,
    gap: 2,
    padding: 8,
    background: 'background',
    radius: ui.theme.radius,
  })
  const box = ui.textbox({ name: 'Lua', placeholder: 'Try sim.partCount()', submit })
  let place = 0

  function submit() {
    if (!box.text.trim()) return
    place = typed.push(box.text)
    mods.evaluate(box.text)
    box.text = ''
  }

  function recall({ code }: { code: string }) {
    if (!box.focused || !ARROWS[code]) return true
    place = clamp(place + ARROWS[code], 0, typed.length)
    box.text = typed[place] ?? ''
    return false
  }
  scene.listen('end', input.listen('keypress', recall, { priority: PRIORITY }))

  return {
    widget: ui.column({ grow: 1, gap: 8 }, [output, box]),
    focus: () => box.focus(),
    refresh() {
      const fresh = mods.lines.filter((line) => !labels.has(line))
      if (fresh.length === 0) return
      for (const [line, label] of labels) if (!mods.lines.includes(line) && labels.delete(line)) label.destroy()
      for (const line of fresh) {
        const label = ui.label({
          text: line.text,
          color: COLORS[line.kind],
          fontSize: 12,
          wrap: true,
          selectable: true,
        })
        labels.set(line, label)
        output.add(label)
      }
      output.children.at(-1)?.scrollIntoView()
    },
  }
}
