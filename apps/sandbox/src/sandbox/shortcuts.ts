import type { Control } from '@siltkit/input'

type Shortcut = readonly [label: string, keys: string | readonly string[], is?: 'hold']

/** Every key of the sandbox, by the groups in which the help shows them. Most are where Powder Toy has them. */
export const SHORTCUTS = {
  Time: {
    pause: ['Pause or go on', 'Space'],
    step: ['One frame', 'KeyF'],
  },
  Drawing: {
    smallerBrush: ['Smaller brush', ['BracketLeft', 'WheelDown']],
    largerBrush: ['Larger brush', ['BracketRight', 'WheelUp']],
    nextShape: ['Next brush shape', 'KeyQ'],
    search: ['Find an element', 'KeyE'],
    replace: ['Replace mode', ['Semicolon', 'Insert']],
    decorate: ['Decoration', 'KeyB'],
    property: ['Property tool', 'Mod+p'],
  },
  Editing: {
    undo: ['Undo', 'Mod+z'],
    redo: ['Redo', ['Mod+y', 'Mod+Shift+z']],
    copy: ['Copy', 'Mod+c'],
    cut: ['Cut', 'Mod+x'],
    paste: ['Paste', 'Mod+v'],
    rotate: ['Rotate what is pasted', 'KeyR'],
    flip: ['Flip it sideways', 'Shift+KeyR'],
    cancel: ['Stop selecting or pasting', 'Escape'],
  },
  Looking: {
    zoom: ['Zoom: hold, and click to pin', 'KeyZ', 'hold'],
    magnify: ['Enlarge the field', 'Mod+WheelUp'],
    shrink: ['Shrink the field', 'Mod+WheelDown'],
    grid: ['Next grid', 'KeyG'],
    find: ['Highlight the element', 'Mod+f'],
    fire: ['Show as usual', 'Digit4'],
    velocity: ['Show wind', 'Digit1'],
    pressure: ['Show pressure', 'Digit2'],
    persistent: ['Show trails', 'Digit3'],
    blob: ['Show blobs', 'Digit5'],
    heat: ['Show heat', 'Digit6'],
    fancy: ['Show all effects', 'Digit7'],
    nothing: ['Show plain pixels', 'Digit8'],
    heatGradient: ['Show heat bands', 'Digit9'],
    alternativeVelocity: ['Show wind and pressure', 'Digit0'],
  },
  Laws: {
    nextGravity: ['Next gravity', 'KeyW'],
    nextAir: ['Next air mode', 'KeyY'],
    newtonianGravity: ['Masses attract', 'KeyN'],
    ambientHeat: ['Air carries heat', 'KeyU'],
    invertAir: ['Invert the air', 'KeyI'],
    resetAir: ['Calm the air', 'Equal'],
    resetSparks: ['Reset sparks', 'Shift+Equal'],
  },
  Windows: {
    open: ['Open', 'Mod+o'],
    save: ['Save', 'Mod+s'],
    screenshot: ['Download a picture', 'KeyP'],
    console: ['Lua console', 'Backquote'],
    help: ['Help', 'F1'],
  },
  Stickman: {
    left1: ['Walk left', 'ArrowLeft', 'hold'],
    right1: ['Walk right', 'ArrowRight', 'hold'],
    jump1: ['Jump', 'ArrowUp', 'hold'],
    shoot1: ['Shoot', 'ArrowDown', 'hold'],
  },
  'Second stickman': {
    left2: ['Walk left', 'KeyA', 'hold'],
    right2: ['Walk right', 'KeyD', 'hold'],
    jump2: ['Jump', 'KeyW', 'hold'],
    shoot2: ['Shoot', 'KeyS', 'hold'],
  },
} as const satisfies Record<string, Record<string, Shortcut>>

type Context = 'sandbox' | 'secondPlayer'
type Groups = typeof SHORTCUTS
export type Command = { [Group in keyof Groups]: keyof Groups[Group] }[keyof Groups]

export const shortcuts = Object.entries<Record<string, Shortcut>>(SHORTCUTS).flatMap(([group, members]) =>
  Object.entries(members).map(([command, [label, keys, is]]) => ({
    group,
    command: command as Command,
    label,
    keys,
    is,
  })),
)

export const commandControls = Object.fromEntries(
  shortcuts.map(({ group, command, keys, is }): [Command, Control<Context>] => [
    command,
    { is: is ?? 'down', with: keys, context: group === 'Second stickman' ? 'secondPlayer' : 'sandbox' },
  ]),
) as Record<Command, Control<Context>>
