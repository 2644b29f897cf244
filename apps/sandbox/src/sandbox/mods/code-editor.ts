import { StreamLanguage } from '@codemirror/language'
import { lua } from '@codemirror/legacy-modes/mode/lua'
import { lintGutter, setDiagnostics } from '@codemirror/lint'
import { EditorState, Prec } from '@codemirror/state'
import { oneDark } from '@codemirror/theme-one-dark'
import { EditorView, keymap } from '@codemirror/view'
import type { Rect } from '@siltkit/ui'
import { basicSetup } from 'codemirror'

const LOOK = EditorView.theme({
  '&': { height: '100%', fontSize: '12.5px', backgroundColor: '#0b0d12' },
  '.cm-gutters': { backgroundColor: 'transparent' },
  '.cm-foldGutter': { display: 'none !important' },
})

export type CodeEditor = ReturnType<typeof createCodeEditor>

/** CodeMirror, laid over the canvas. It is outside the input's target, so what is typed in it is no shortcut. */
export function createCodeEditor(onEdit: (text: string) => void, onRun: () => void) {
  const parent = document.body.appendChild(
    Object.assign(document.createElement('section'), { className: 'code', ariaLabel: 'Editor' }),
  )
  const view = new EditorView({ parent })
  let placed: Rect | undefined

  function run() {
    onRun()
    return true
  }

  const extensions = [
    Prec.highest([LOOK, keymap.of(['Mod-Enter', 'Mod-s'].map((key) => ({ key, run })))]),
    basicSetup,
    oneDark,
    EditorView.lineWrapping,
    lintGutter(),
    StreamLanguage.define(lua),
    EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ]

  return {
    show: (doc: string) => view.setState(EditorState.create({ doc, extensions })),

    /** Marks the line of an error, or none. */
    mark(line: number | undefined, message: string) {
      const { doc } = view.state
      const lines = line ? [doc.line(Math.min(line, doc.lines))] : []
      view.dispatch(
        setDiagnostics(
          view.state,
          lines.map(({ from, to }) => ({ from, to, severity: 'error', message })),
        ),
      )
    },
    placeAt(rect: Rect | undefined) {
      parent.hidden = !rect
      if (rect && rect !== placed)
        parent.style.cssText = `left:${rect.x}px;top:${rect.y}px;width:${rect.width}px;height:${rect.height}px`
      placed = rect
    },
    dispose() {
      view.destroy()
      parent.remove()
    },
  }
}
