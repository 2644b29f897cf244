export { createMapView } from './create-map-view'
export type { CharacterSheet, MapView, MapViewOptions } from './types'
