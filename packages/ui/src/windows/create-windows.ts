import type { Input } from '@siltkit/input'
import { window } from '../kinds/window'
import type { Handles } from '../widgets/handles'
import { createStack, type StackParts, type WindowsInput } from './stack'
import { trapTab } from './trap-tab'

/** Makes the stack, and joins it to the windows' handles, the input's end and the browser's Tab. */
export function createWindows(
  input: WindowsInput & Pick<Input, 'listen'>,
  handles: Handles,
  host: HTMLElement | undefined,
  parts: StackParts,
) {
  const stack = createStack(input, parts)
  handles.extend(window, {
    readers: { isShown: (node) => stack.windows().includes(node) },
    methods: { show: stack.show, close: stack.close },
  })
  const stopListening = input.listen('close', () => void stack.notify(stack.top(), 'exit'))
  const releaseTab = host && trapTab(host)

  return {
    ...stack,
    dispose() {
      stopListening()
      releaseTab?.()
      stack.dispose()
    },
  }
}
