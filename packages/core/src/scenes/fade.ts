import type { Fade, SceneSetup } from './types'

function mix(from: number, to: number, share: number) {
  const channel = (shift: number) =>
    Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift
  return channel(16) | channel(8) | channel(0)
}

/** The scene between two others. It tells `onColor` each colour, and `undefined` when it is over. */
export function createFade(fade: Fade, onColor: (color: number | undefined) => void, done: () => void): SceneSetup {
  const { steps = 60, from = 0xffffff, to = 0x000000 } = fade
  for (const [name, value] of Object.entries({ steps, from, to }))
    if (!Number.isFinite(value)) throw new TypeError(`A fade's ${name} must be a finite number, not ${value}.`)

  return (scene) => {
    const progress = { share: 0 }
    scene.animate(progress, { share: 1 }, { steps, done })
    for (const type of ['show', 'update'] as const) scene.listen(type, () => onColor(mix(from, to, progress.share)))
    scene.listen('end', () => onColor(undefined))
  }
}
