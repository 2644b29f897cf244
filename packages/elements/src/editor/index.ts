export { type Brush, type BrushSettings, createBrush } from './create-brush'
export { type BrushShape, ellipse } from './shapes'
export { elementTool, eraser, type Tool } from './tools'
export { walkLine } from './walk-line'
