import { insulator } from './insulator'
import { metal } from './metal'
import { spark } from './spark'

export const electronics = [insulator, metal, spark]
