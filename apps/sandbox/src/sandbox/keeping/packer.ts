// A worker. Packing a large field would hold up the page for several frames.
import type { Snapshot } from '@siltkit/elements'
import { writeSnapshot } from '@siltkit/saves'

addEventListener('message', ({ data, ports: [reply] }: MessageEvent<{ snapshot: Snapshot; paused: boolean }>) =>
  reply.postMessage(writeSnapshot(data.snapshot, data)),
)
