import type { FieldName, Vector } from '@siltkit/elements'
import { gameOfLife } from '@siltkit/elements/catalogue'
import { parseProperty } from '@siltkit/elements/editor'
import type { Ui, Widget } from '@siltkit/ui'
import { messageOf } from '../../app/errors'
import type { Studio } from '../studio'
import { showWindow } from './show-window'

/** A window that stays open, and says why, for as long as `accept` throws. */
function showForm(ui: Ui, title: string, advice: string, fields: Widget[], accept: () => void) {
  const remark = ui.label({ text: advice, color: 'muted', wrap: true })

  function tryOkay() {
    try {
      accept()
      window.close()
    } catch (error) {
      remark.set({ text: messageOf(error), color: 'danger' })
    }
  }

  const okay = ui.button({ text: 'OK', variant: 'primary', minWidth: 80, alignSelf: 'end', action: tryOkay })
  const window = showWindow(ui, { title, width: 380, tryOkay }, [...fields, remark, okay])
  fields.at(-1)?.focus()
}

function askForSign({ ui, sim, editor }: Studio, start: string, apply: (text: string) => void) {
  const box = ui.textbox({ name: 'Text', text: start })
  const advice = '{t}, {p} and {type} show what is at the sign. {b|Go} makes a button. A sign with no text is removed.'
  showForm(ui, 'Sign', advice, [box], () => {
    if ([...box.text].length > sim.signs.limits.text)
      throw new Error(`A sign has ${sim.signs.limits.text} letters at most.`)
    editor.history.record(() => apply(box.text))
  })
}

export function editSign(studio: Studio, place: number) {
  const { signs } = studio.sim
  askForSign(studio, signs.all()[place].text, (text) => (text ? signs.set(place, { text }) : signs.remove(place)))
}

function addSign(studio: Studio, { x, y }: Vector) {
  const { signs } = studio.sim
  if (signs.all().length < signs.limits.count) askForSign(studio, '', (text) => text && signs.add({ x, y, text }))
  else studio.notices.warn(`A field has ${signs.limits.count} signs at most.`)
}

function askForProperty({ ui, sim, editor }: Studio) {
  const options = Object.keys(sim.fields) as FieldName[]
  const { field, value } = editor.settings.property
  const select = ui.select({ name: 'Property', options, value: options.indexOf(field) })
  const box = ui.textbox({ name: 'Value', text: field === 'temp' ? `${value.toFixed(2)}K` : String(value) })
  showForm(ui, 'Property', "A number, an element's name, or a temperature such as 500 or 300K.", [select, box], () =>
    editor.configure({ property: parseProperty(sim, options[select.value], box.text) }),
  )
}

function askForRule({ ui, sim, choose }: Studio) {
  const [name, rule] = [ui.textbox({ placeholder: 'Name' }), ui.textbox({ name: 'Rule', text: 'B36/S23' })]
  showForm(
    ui,
    'A rule of Life',
    'With how many neighbours a cell is born, and with how many it survives.',
    [rule, name],
    () => {
      const added = gameOfLife(sim).addRule({ name: name.text.trim().toUpperCase(), rule: rule.text, color: 0x7cb8ff })
      choose(`DEFAULT_PT_LIFECUST_${added.name}`)
    },
  )
}

/** Asks the player what the sign tool, the property tool and a new rule of Life need to know. */
export function answerPrompts(studio: Studio) {
  studio.editor.listen('prompt', (prompt) => {
    if (prompt.for === 'sign') addSign(studio, prompt.at)
    else if (prompt.for === 'property') askForProperty(studio)
    else askForRule(studio)
  })
}
