import { writeFileSync } from 'node:fs'
import { elementReference, REFERENCE_FILE } from './element-reference.js'

writeFileSync(REFERENCE_FILE, elementReference())
