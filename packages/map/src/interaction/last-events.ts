import { oneOf } from '../check'
import type { Stage } from '../maps/stage'
import type { MapReading } from '../types'
import type { Mouse, Spots } from './mouse'
import { tileUnder } from './pointer'

const TESTS = ['hover', 'trigger', 'press', 'repeat', 'release', 'click'] as const

/** Remembers who was on the pointer's tile when each of its tests last held. */
export function createLastEvents(stage: Stage, mouse: Mouse, eventAt: MapReading['eventAt']) {
  const last = new Map<keyof Spots, number>()

  return {
    note() {
      for (const test of TESTS)
        for (const pixel of mouse.spots()[test]) {
          const tile = tileUnder(stage, pixel)
          const id = tile ? eventAt(tile.x, tile.y) : -1
          if (id >= 0) last.set(test, id)
        }
    },
    of(test: keyof Spots) {
      oneOf(...TESTS)(test, "the pointer's test")
      return last.get(test)
    },
  }
}
