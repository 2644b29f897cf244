import { aFunction, aWholeNumberIn, expectKeys, expectValue, optional } from '../../checks'
import type { Settings } from '../../simulation/settings'
import type { Simulation } from '../../simulation/simulation'
import type { Snapshot } from '../../snapshot/snapshot'

/** The oldest steps are dropped past either limit, but never the latest. */
export interface HistoryLimits {
  /** 30 unless told. */
  readonly steps?: number
  /** 96 MB unless told. A step takes 61 bytes for each particle, and about 6 for each pixel. */
  readonly bytes?: number
}

/** Undo and redo. A step holds the whole field, so undo also takes back what the simulation has done since. */
export interface History {
  readonly canUndo: boolean
  readonly canRedo: boolean
  /** The memory that the steps take. */
  readonly bytes: number
  /** Adds a step, for a change that is about to be made. */
  record(): void
  /** Makes a change as one step, which also undoes what it does to the settings. One that throws is taken back. */
  record<Result>(change: () => Result): Result
  /** Each returns whether there was a step to go to. */
  undo(): boolean
  redo(): boolean
  clear(): void
}

interface Step {
  readonly snapshot: Snapshot
  readonly bytes: number
  /** The settings that go back with it. The others stay as the player has them. */
  readonly settings: readonly (keyof Settings)[]
}

const LIMITS = { steps: optional(aWholeNumberIn(1, 10_000)), bytes: optional(aWholeNumberIn(0, 2 ** 40)) }

function bytesOf(data: unknown): number {
  if (ArrayBuffer.isView(data)) return data.byteLength
  if (typeof data !== 'object' || data === null) return 8
  return Object.values(data).reduce<number>((sum, item) => sum + bytesOf(item), 0)
}

const differences = (a: Settings, b: Settings) =>
  (Object.keys(a) as (keyof Settings)[]).filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]))

export function createHistory(
  sim: Simulation,
  limits: HistoryLimits,
  onChange: (cause: 'record' | 'change' | 'travel' | 'clear') => void,
): History {
  expectKeys("The history's ", limits, LIMITS)
  const { steps: mostSteps = 30, bytes: mostBytes = 96 * 2 ** 20 } = limits
  const [past, future]: Step[][] = [[], []]
  const bytes = () => [...past, ...future].reduce((sum, step) => sum + step.bytes, 0)

  function keep(list: Step[], snapshot: Snapshot, settings: Step['settings']) {
    list.push({ snapshot, settings, bytes: bytesOf(snapshot) })
    while (past.length + future.length > mostSteps || bytes() > mostBytes) {
      const longer = past.length > 1 ? past : future
      if (longer.length <= 1) break
      longer.shift()
    }
  }

  function attempt<Result>(change: () => Result, before: Snapshot) {
    try {
      return change()
    } catch (error) {
      sim.restore(before)
      throw error
    }
  }

  function record<Result>(change?: () => Result) {
    expectValue('A change', change, optional(aFunction))
    const before = sim.snapshot()
    const result = change && attempt(change, before)
    future.length = 0
    keep(past, before, differences(before.settings, sim.settings))
    onChange(change ? 'change' : 'record')
    return result
  }

  function travel(from: Step[], to: Step[]) {
    const step = from.at(-1)
    if (!step) return false
    const present = sim.snapshot()
    sim.restore(step.snapshot)
    const kept = differences(present.settings, sim.settings).filter((key) => !step.settings.includes(key))
    if (kept.length > 0) sim.configure(Object.fromEntries(kept.map((key) => [key, present.settings[key]])))
    from.pop()
    keep(to, present, step.settings)
    onChange('travel')
    return true
  }

  return {
    get canUndo() {
      return past.length > 0
    },
    get canRedo() {
      return future.length > 0
    },
    get bytes() {
      return bytes()
    },
    record,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    clear() {
      past.length = future.length = 0
      onChange('clear')
    },
  }
}
