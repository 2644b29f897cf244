export const controls = {
  left: { is: 'hold', with: ['ArrowLeft', 'KeyA', 'GamepadLeft'] },
  right: { is: 'hold', with: ['ArrowRight', 'KeyD', 'GamepadRight'] },
  up: { is: 'hold', with: ['ArrowUp', 'KeyW', 'GamepadUp'] },
  down: { is: 'hold', with: ['ArrowDown', 'KeyS', 'GamepadDown'] },
  use: { is: 'down', with: ['Space', 'Enter', 'KeyE', 'GamepadSouth'] },
  restart: { is: 'down', with: 'GamepadStart' },
  leave: { is: 'down', with: 'GamepadSelect' },
} as const

export type Control = keyof typeof controls
