import { ID_LIMIT } from '../../kernel/shared/entry'
import type { Space } from '../kernel/space'

/** The fields of all particles, each an array indexed by entity id. */
export interface ParticleFields {
  /** The number of its element, or 0 if the id is not a live particle. */
  readonly type: Int32Array
  /** A timer or a level. */
  readonly life: Int32Array
  /** An element that it carries, or the spectrum of light. */
  readonly ctype: Int32Array
  /** Its position. The pixel is the nearest whole one. */
  readonly x: Float32Array
  readonly y: Float32Array
  /** Pixels a frame. */
  readonly vx: Float32Array
  readonly vy: Float32Array
  /** Kelvin. */
  readonly temp: Float32Array
  /** The bits of `ParticleFlag`. */
  readonly flags: Uint32Array
  /** These four are the element's to use. */
  readonly tmp: Int32Array
  readonly tmp2: Int32Array
  readonly tmp3: Int32Array
  readonly tmp4: Int32Array
  /** Decoration, as 0xAARRGGBB. */
  readonly dcolour: Uint32Array
}

/** The name of one of a particle's fields. */
export type FieldName = keyof ParticleFields

/** The bits of a particle's `flags`. */
export const ParticleFlag = {
  /** Its last move was blocked. */
  stagnant: 1,
  /** Light that leaves out one move. */
  skipMove: 2,
  /** It keeps its velocity, if its element `mayGlide`. */
  glides: 8,
  /** The same bit, on light: it shows its decoration. */
  decorated: 8,
} as const

export function createFields(capacity: number): ParticleFields {
  return {
    type: new Int32Array(capacity),
    life: new Int32Array(capacity),
    ctype: new Int32Array(capacity),
    x: new Float32Array(capacity),
    y: new Float32Array(capacity),
    vx: new Float32Array(capacity),
    vy: new Float32Array(capacity),
    temp: new Float32Array(capacity),
    flags: new Uint32Array(capacity),
    tmp: new Int32Array(capacity),
    tmp2: new Int32Array(capacity),
    tmp3: new Int32Array(capacity),
    tmp4: new Int32Array(capacity),
    dcolour: new Uint32Array(capacity),
  }
}

/** In Powder Toy's order. */
export const FIELD_NAMES = Object.keys(createFields(0)) as readonly FieldName[]

/** All that is indexed by entity id. Each array has room for any id, and only the part in use takes memory. */
export function createStores({ ints, words, floats }: Space) {
  const fields: ParticleFields = {
    type: ints('types', ID_LIMIT),
    life: ints('life', ID_LIMIT),
    ctype: ints('ctype', ID_LIMIT),
    x: floats('xs', ID_LIMIT),
    y: floats('ys', ID_LIMIT),
    vx: floats('vx', ID_LIMIT),
    vy: floats('vy', ID_LIMIT),
    temp: floats('temp', ID_LIMIT),
    flags: words('flags', ID_LIMIT),
    tmp: ints('tmp', ID_LIMIT),
    tmp2: ints('tmp2', ID_LIMIT),
    tmp3: ints('tmp3', ID_LIMIT),
    tmp4: ints('tmp4', ID_LIMIT),
    dcolour: words('dcolour', ID_LIMIT),
  }
  return { fields, indexOf: ints('indexOf', ID_LIMIT) }
}
