const EASINGS = {
  linear: (time: number) => time,
  easeIn: (time: number) => time * time,
  easeOut: (time: number) => time * (2 - time),
}

/** How an animation runs. */
export interface AnimationOptions {
  /** Its length. */
  steps: number
  /** Maps the share of the time that has passed to the share of the way. `linear` unless told. */
  easing?: keyof typeof EASINGS | ((time: number) => number)
  /** Runs once, after the last step. */
  done?: () => unknown
}

/** End values for some of an object's numbers. */
export type AnimationGoals<Target> = { [Key in keyof Target as Target[Key] extends number ? Key : never]?: number }

/** Returns the function that puts the target's numbers where they belong at a share of the time. */
export function createTween(target: object, goals: object, easing: AnimationOptions['easing'] = 'linear') {
  const ease = typeof easing === 'function' ? easing : Object.hasOwn(EASINGS, easing) && EASINGS[easing]
  if (!ease) throw new TypeError(`"${easing}" is no easing. Use a function or ${Object.keys(EASINGS).join(', ')}.`)

  const tracks = Object.entries(goals).map(([key, end]) => {
    const start = Reflect.get(target, key)
    if (!Number.isFinite(start) || !Number.isFinite(end))
      throw new TypeError(`"${key}" cannot be animated from ${start} to ${end}: both must be finite numbers.`)
    return { key, start: start as number, end: end as number }
  })

  return (time: number) => {
    for (const { key, start, end } of tracks)
      Reflect.set(target, key, time < 1 ? start + (end - start) * ease(time) : end)
  }
}
