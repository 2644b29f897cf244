import { logError } from '@siltkit/core'
import { BufferImageSource, Rectangle, Texture } from 'pixi.js'
import { findByPath } from '../tiled/paths'
import type { Area, CharacterSheet, MapViewOptions } from './types'

const MAGENTA = [255, 0, 255, 255]

function asSheet(name: string, entry: Texture | CharacterSheet): CharacterSheet {
  if (entry instanceof Texture) return { texture: entry, columns: 1, rows: 1 }
  const fail = (problem: string) => new TypeError(`The texture "${name}" ${problem}.`)
  if (!(entry?.texture instanceof Texture)) throw fail('must be a loaded Texture, or a sheet that has one')
  const { columns, rows = 4, duration = 1 } = entry
  if (!Number.isInteger(columns) || columns < 1) throw fail('needs a whole number of columns, from 1')
  if (rows !== 1 && rows !== 4) throw fail('must have 1 row or 4')
  if (!(duration > 0)) throw fail('needs a duration above 0')
  return { ...entry, rows }
}

/** The user's textures, and the pieces that are cut from them. */
export function createArt({ textures, smooth = false, onError = logError }: MapViewOptions) {
  const sheets = Object.fromEntries(Object.entries(textures).map(([name, entry]) => [name, asSheet(name, entry)]))
  for (const { texture } of Object.values(sheets)) {
    texture.source.scaleMode = smooth ? 'linear' : 'nearest'
    texture.source.style.update()
  }
  const pieces = new Map<string, Texture>()
  const source = new BufferImageSource({ resource: new Uint8Array(MAGENTA), width: 1, height: 1, format: 'rgba8unorm' })
  const missing = new Texture({ source, orig: new Rectangle(0, 0, 16, 16) })
  const reported = new Set<string>()

  const sheet = (name: string) => findByPath(sheets, name, 'texture')

  function report(error: unknown) {
    if (reported.has(String(error))) return
    reported.add(String(error))
    onError(error, 'a picture of the map view')
  }

  function cut(name: string, { x, y, width, height }: Area) {
    const { source, frame, trim, rotate, orig } = sheet(name).texture
    if (rotate || (trim && (trim.width !== orig.width || trim.height !== orig.height))) {
      throw new Error(`The texture "${name}" cannot be cut. Pack it with no trimming and no rotation.`)
    }
    if (x + width > frame.width + 1e-6 || y + height > frame.height + 1e-6) {
      throw new Error(`The texture "${name}" is ${frame.width} × ${frame.height}, too small for its tiles.`)
    }
    // Blending reaches half a pixel beyond the edge, into the next tile.
    const inset = smooth ? 0.5 / source.resolution : 0
    const inner = new Rectangle(frame.x + x, frame.y + y, width, height).pad(-inset)
    return new Texture({ source, frame: inner, orig: new Rectangle(0, 0, width, height) })
  }

  return {
    missing,
    sheet,
    /** A texture that may never be drawn, and so need not be there. */
    find(name: string) {
      try {
        return sheet(name).texture
      } catch {
        return undefined
      }
    },
    /** A part of a texture, or all of it. */
    piece(name: string, area?: Area) {
      if (!area) return sheet(name).texture
      const key = [area.x, area.y, area.width, area.height, name].join()
      const piece = pieces.get(key) ?? cut(name, area)
      pieces.set(key, piece)
      return piece
    },
    /** Remembers what `make` gives for each key. Where it throws, that is reported and `fallback` serves. */
    remember<Key, Made>(make: (key: Key) => Made, fallback: Made) {
      const made = new Map<Key, Made>()
      return (key: Key): Made => {
        const known = made.get(key)
        if (known) return known
        try {
          made.set(key, make(key))
        } catch (error) {
          made.set(key, fallback)
          report(error)
        }
        return made.get(key) ?? fallback
      }
    },
    dispose() {
      for (const piece of pieces.values()) piece.destroy()
      missing.destroy(true)
    },
  }
}

/** What `createArt` returns. */
export type Art = ReturnType<typeof createArt>
