import { createMicroEvents, type SavedBindings } from '@siltkit/micro-events'
import { createWorld } from 'bitecs'
import { type Body, bodyFields } from '../characters/body'
import { listOf, oneOf, rule, shape, TEXT, uniqueListOf, whole } from '../check'
import { CONTACTS, type SavedContacts } from '../interaction/contacts'
import type { Atlas } from '../maps/atlas'
import { Hero, type ScreenPicture } from '../types'
import { CAMERA, type SavedCamera } from '../view/camera'
import { SCREEN_PICTURE } from '../view/pictures'

export const FORMAT = 'siltkit-map-save'
export const VERSION = 1

export interface SavedGame {
  format: typeof FORMAT
  version: typeof VERSION
  map: string
  hero: Body
  events: readonly Body[]
  camera: SavedCamera
  pictures: readonly ScreenPicture[]
  contacts: SavedContacts
  random: number[]
  stores: Record<string, unknown>
  bindings: SavedBindings
}

const FOUR = rule('four numbers', (list) => (list as unknown[])?.length === 4)

function parse(text: string): SavedGame {
  TEXT(text, 'the saved game')
  try {
    // A byte-order mark counts as white space.
    return JSON.parse(text.trim())
  } catch (cause) {
    throw new Error(`The saved game is not valid JSON: ${(cause as Error).message}`, { cause })
  }
}

/** Checks all of a saved game but its stores, which check themselves. */
export function readSave(text: string, atlas: Atlas) {
  const saved = parse(text)
  shape({ format: oneOf(FORMAT), version: oneOf(VERSION), random: FOUR })(saved, 'save')
  const fields = bodyFields(atlas.need(saved.map))
  shape({
    hero: shape({ ...fields, id: oneOf(Hero), erased: oneOf(false) }),
    events: uniqueListOf(shape({ ...fields, id: whole(1) })),
    camera: CAMERA,
    pictures: uniqueListOf(SCREEN_PICTURE),
    contacts: CONTACTS,
    random: listOf(whole(-(2 ** 31))),
  })(saved, 'save')
  // A trial on an empty world finds damage before the real one is touched.
  createMicroEvents(createWorld(), { onError() {} }).restore({ ...saved.bindings })
  return saved
}
