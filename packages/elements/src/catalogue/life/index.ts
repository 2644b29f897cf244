import { lifeCell } from './life-cell'

export const life = [lifeCell]
