import type { UiWindow } from '@siltkit/ui'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Native, Pushable } from '../vm/values'
import { plainText } from './shown-text'
import type { Stage } from './stage'
import type { Windows } from './windows'

type Open = (args: Args, closed: (...answer: Pushable[]) => void) => unknown

/** Anything but a string, even a number, takes the default. */
const textAt = (args: Args, position: number, fallback: string) =>
  args.type(position) === 'string' ? plainText(args.string(position)) : fallback

/** The dialogs that return at once, and call back with the answer. */
export function installDialogs({ define, callback, own, drive, options }: Host, { ui }: Stage, windows: Windows) {
  const open = new Set<UiWindow>()

  const dialog =
    (show: Open): Native =>
    (args) => {
      const last = args.count()
      const hasListener = last > 0 && args.type(last) === 'function'
      const listener = hasListener ? callback(args.function(last), "a dialog's callback") : undefined
      windows.expectRoom()
      const before = ui.windows
      let forget = () => {}
      show(args, (...answer) => {
        forget()
        listener?.(...answer)
      })
      // Not the top one: a window that it covered may have answered with another.
      const window = ui.windows.find((each) => !before.includes(each))
      if (!window) return
      const disown = own(() => window.close())
      open.add(window)
      forget = () => {
        disown()
        open.delete(window)
      }
    }

  const message = (title: string, text: string, large: boolean, closed: () => void) =>
    ui.message({ title, text, large, accept: 'Dismiss', closed: () => closed() })

  const beginMessageBox = dialog((args, closed) =>
    message(textAt(args, 1, 'Title'), textAt(args, 2, 'Message'), args.value(3) === true, closed),
  )

  define('tpt', { message_box: beginMessageBox })
  define('ui', {
    beginMessageBox,
    beginThrowError: dialog((args, closed) => message('Error', textAt(args, 1, 'Error text'), false, closed)),
    beginConfirm: dialog((args, closed) =>
      ui.confirm({
        title: textAt(args, 1, 'Title'),
        text: textAt(args, 2, 'Message'),
        accept: textAt(args, 3, 'Confirm'),
        closed,
      }),
    ),
    beginInput: dialog((args, closed) =>
      ui.prompt({
        title: textAt(args, 1, 'Title'),
        text: textAt(args, 2, 'Enter some text:'),
        value: textAt(args, 3, ''),
        placeholder: textAt(args, 4, ''),
        accept: 'Okay',
        closed,
      }),
    ),
  })

  function cancelAll() {
    for (const window of [...open].reverse()) window.close()
  }

  // With no input, nobody could ever answer.
  if (!options.input) drive({ systems: { input: cancelAll } })
}
