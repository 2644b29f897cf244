import type { Shape } from '../field/shape'
import { kernelBinary } from './binary'

const PAGE = 65536
/** More than all the arrays take that are placed here. Memory that is never touched costs nothing. */
const ROOM = { forPixel: 12, forCell: 160, forParticle: 16, arrays: 64 }

export type Space = ReturnType<typeof createSpace>

/** The memory that a simulation shares with its kernel. It never grows, so a view of it stays good. */
export function createSpace({ width, height, columns, rows }: Shape, maxParticles: number) {
  const { fixedAddresses } = kernelBinary()
  /** The kernel reads a few rows past the ends of a grid, and must find zeros there. */
  const margin = 20 * width + 256
  const start = (fixedAddresses.get('matter') ?? 0) + 4 * width * height
  const room =
    ROOM.forPixel * width * height +
    ROOM.forCell * columns * rows +
    ROOM.forParticle * maxParticles +
    ROOM.arrays * (margin + 64)
  const pages = Math.ceil((start + room) / PAGE)
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
  const placed = new Map<string, number>()
  let end = start

  function addressOf(name: string, bytes: number) {
    const fixed = fixedAddresses.get(name)
    if (fixed === undefined) throw new Error(`The kernel has no array ${name}.`)
    if (fixed !== 0) return fixed
    const address = 64 * Math.ceil((end + margin) / 64)
    placed.set(name, address)
    end = address + bytes
    return address
  }

  return {
    memory,
    /** The addresses that the kernel has to be told. */
    placed: placed as ReadonlyMap<string, number>,
    // Each gives a view of the kernel's array of this name.
    bytes: (name: string, length: number) => new Uint8Array(memory.buffer, addressOf(name, length), length),
    ints: (name: string, length: number) => new Int32Array(memory.buffer, addressOf(name, 4 * length), length),
    words: (name: string, length: number) => new Uint32Array(memory.buffer, addressOf(name, 4 * length), length),
    floats: (name: string, length: number) => new Float32Array(memory.buffer, addressOf(name, 4 * length), length),
  }
}
