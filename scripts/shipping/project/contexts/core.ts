import { createLoop, createNotifications, createScenes } from '@siltkit/core'
import { createWorld } from 'bitecs'

export { createLoop, createNotifications, createScenes }
export const world = createWorld()
