export { type InputLog, readLog } from './log'
export { type Recording, record } from './record'
export { type Playback, replay } from './replay'
