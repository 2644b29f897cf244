import type { Input } from '@siltkit/input'
import { type Editing, type Selection, sameSelection, type TextNode } from '../text/editing'
import type { Editor } from '../text/editor'
import type { Look } from '../widgets/kind'
import type { Backlog } from './backlog'

export interface TextParts {
  readonly input: Pick<Input, 'grabText'>
  readonly editor: Editor
  readonly look: Look
  readonly backlog: Backlog
}

/** Joins a widget's text and selection to those of its twin. */
export interface TextLink {
  /** Gives the widget the selection that the user has made in the twin. */
  pull(): void
  /** Gives the twin what has changed in the widget. */
  push(): void
  dispose(): void
}

export type Reading = Selection & Pick<Editing, 'scroll'>

export const hasFocus = (element: Element) => (element.getRootNode() as Document).activeElement === element

/** Tells which side has moved the selection since the two last agreed. If both have, the widget wins. */
export function createAgreement(node: TextNode, editor: Editor) {
  let agreed: Reading | undefined

  return {
    reach(reading: Reading | undefined) {
      agreed = reading
    },
    offer(reading: Reading) {
      const { editing } = node.state
      if (!editing || (agreed && !sameSelection(agreed, editing))) return
      if (agreed && sameSelection(agreed, reading) && agreed.scroll === reading.scroll) return
      agreed = reading
      editor.edit(node, (current) => ({ ...current, ...reading }))
    },
  }
}
