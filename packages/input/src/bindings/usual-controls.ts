import type { Control } from './types'

/** The two controls that most games have. Spread them into your own. */
export const usualControls = {
  confirmation: { is: 'up', with: ['Enter', 'NumpadEnter', 'Space', 'GamepadSouth'] },
  cancel: { is: 'up', with: ['Escape', 'Delete'] },
} as const satisfies Record<string, Control>
