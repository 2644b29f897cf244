import { check, checkFields, FINITE, ofType, whole, within } from '../check'
import { checkEvent } from '../events/check-event'
import type { FedEvent } from '../events/events'
import type { ControlLists } from '../files/control-lists'
import { type FileContent, LIST, OBJECT, readJson } from '../files/read-json'

/** All the input of a run. */
export interface InputLog {
  readonly seed: number
  /** Whether `Mod` was Meta. Pass it to `createInput`. */
  readonly mac: boolean
  /** How many times the input system ran. */
  readonly steps: number
  /** The buttons that the controls had at the start. */
  readonly controls: ControlLists
  /** In order, each with its step, counted from 0. */
  readonly events: readonly (FedEvent & { readonly step: number })[]
}

const FORMAT = 'siltkit-input-log'
const LIMIT_MB = 200
const FIELDS = { seed: FINITE, mac: ofType('boolean'), steps: whole(0, 1e9), controls: OBJECT, events: LIST }

/** One event to a line, so that two logs can be compared. */
export function writeLog({ events, ...head }: InputLog) {
  const lines = events.map((event) => JSON.stringify(event)).join(',\n')
  return `${JSON.stringify({ format: FORMAT, version: 1, ...head }).slice(0, -1)},"events":[\n${lines}\n]}\n`
}

/** Reads what a recording wrote. If anything is wrong, it throws an error that says what. */
export const readLog = (file: FileContent): InputLog =>
  within('the input log', () => {
    const log = readJson(file, FORMAT, LIMIT_MB) as unknown as InputLog
    checkFields('the run', log, {}, FIELDS)
    for (const [at, event] of log.events.entries())
      within(`event ${at + 1}`, () => {
        checkEvent(event)
        check('step', event.step, whole(log.events[at - 1]?.step ?? 0, log.steps - 1))
      })
    return log
  })
