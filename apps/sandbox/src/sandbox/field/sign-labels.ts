import type { Sign } from '@siltkit/elements'
import { pressSign, readSign } from '@siltkit/elements/editor'
import type { Button } from '@siltkit/ui'
import type { Studio } from '../studio'
import { editSign } from '../windows/prompts'

const SIGN_TOOL = 'DEFAULT_UI_SIGN'
const HEIGHT = 22
const GAP = 5
/** How much of a label lies left of its anchor. */
const LEAD = { left: 0, middle: 0.5, right: 1, none: 0.5 }

/** The signs of the field, as widgets over it. The pointer goes through one unless a click on it would do something. */
export function createSignLabels(studio: Studio) {
  const { ui, sim, field } = studio
  const widget = ui.column({ name: 'Signs', x: 0, y: 0, right: 0, bottom: 0 })
  const labels: Button[] = []

  function addLabel(place: number) {
    const action = () => (studio.holds(SIGN_TOOL) ? editSign(studio, place) : pressSign(sim, sim.signs.all()[place]))
    labels[place] = ui.button({ x: 0, y: 0, height: HEIGHT, fontSize: 12, action })
    widget.add(labels[place])
    return labels[place]
  }

  function show(sign: Sign, place: number) {
    const label = labels[place] ?? addLabel(place)
    const { text, link } = readSign(sim, sign)
    const isButton = link?.kind === 'button'
    const anchor = field.pointOf(sign)
    label.set({ text, visible: field.contains(anchor), variant: isButton ? 'primary' : 'normal' })
    const [room, { width }] = [widget.bounds, label.bounds]
    const top = anchor.y - room.y
    label.set({
      x: Math.round(Math.max(0, Math.min(anchor.x - room.x - LEAD[sign.pointer] * width, room.width - width))),
      y: Math.round(top > HEIGHT + GAP ? top - HEIGHT - GAP : top + GAP),
      passThrough: !isButton && !studio.holds(SIGN_TOOL),
    })
  }

  return {
    widget,
    refresh() {
      const signs = sim.signs.all()
      for (const label of labels.splice(signs.length)) label.destroy()
      signs.forEach(show)
    },
  }
}
