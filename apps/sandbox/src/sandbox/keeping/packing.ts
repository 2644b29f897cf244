import type { Simulation } from '@siltkit/elements'
import type { StoredField } from '../../storage/records'
import { thumbnailOf } from './pictures'

export type Packer = ReturnType<typeof createPacker>

/** Returns what takes a field as it is at that moment, and packs it in a worker. */
export function createPacker() {
  let worker: Worker | undefined

  const pack = (sim: Simulation) =>
    new Promise<Uint8Array>((resolve, reject) => {
      const { port1, port2 } = new MessageChannel()
      worker ??= new Worker(new URL('./packer.ts', import.meta.url), { type: 'module' })
      worker.onerror = () => {
        worker = undefined
        reject(new Error('the field could not be packed'))
      }
      port1.onmessage = ({ data }) => {
        port1.close()
        resolve(data)
      }
      worker.postMessage({ snapshot: sim.snapshot(), paused: sim.paused }, [port2])
    })

  return async (sim: Simulation, name: string): Promise<StoredField> => ({
    name,
    savedAt: Date.now(),
    thumbnail: thumbnailOf(sim),
    bytes: await pack(sim),
  })
}
