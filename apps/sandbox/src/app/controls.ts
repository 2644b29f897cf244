import { type Command, commandControls } from '../sandbox/shortcuts'

const levelControls = {
  left: { is: 'hold', with: ['ArrowLeft', 'KeyA', 'GamepadLeft'] },
  right: { is: 'hold', with: ['ArrowRight', 'KeyD', 'GamepadRight'] },
  up: { is: 'hold', with: ['ArrowUp', 'KeyW', 'GamepadUp'] },
  down: { is: 'hold', with: ['ArrowDown', 'KeyS', 'GamepadDown'] },
  use: { is: 'down', with: ['Space', 'Enter', 'KeyE', 'GamepadSouth'] },
  restart: { is: 'down', with: 'GamepadStart' },
  leave: { is: 'down', with: 'GamepadSelect' },
} as const

export const controls = { ...levelControls, ...commandControls }

/** The second stickman's keys are also shortcuts, and are his while he is on the field. */
export const contexts = { sandbox: {}, secondPlayer: { priority: 1, enabled: false } }

export type Control = keyof typeof levelControls | Command
