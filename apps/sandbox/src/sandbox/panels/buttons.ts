import type { ButtonProps } from '@siltkit/ui'
import { type IconName, icons } from '../../app/icons'
import type { Command } from '../shortcuts'
import type { Studio } from '../studio'

export const keysOf = ({ rebinding }: Studio, command: Command) =>
  rebinding.buttonsOf(command).map(rebinding.displayName)

/** Makes buttons that show an icon, and whose tooltips name their keys as they are bound now. */
export function createButtons(studio: Studio) {
  const tips: (() => void)[] = []
  let windows = -1

  function button(
    name: string,
    icon: IconName,
    tip: string,
    action: () => unknown,
    more: Partial<ButtonProps> & { command?: Command } = {},
  ) {
    const { command, ...props } = more
    const made = studio.ui.button({
      name,
      icon: icons[icon],
      tooltip: tip,
      variant: 'quiet',
      action: () => action(),
      ...props,
    })
    if (command) tips.push(() => made.set({ tooltip: [tip, ...keysOf(studio, command).slice(0, 1)].join('  ·  ') }))
    return made
  }

  /** Keys change only in a window, so they are looked at again when one has come or gone. */
  function refreshTips() {
    if (studio.ui.windows.length !== windows) for (const tip of tips) tip()
    windows = studio.ui.windows.length
  }

  return { button, refreshTips }
}
