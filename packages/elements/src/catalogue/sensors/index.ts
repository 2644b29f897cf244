import { detector } from './detector'
import { invisible } from './invisible'
import { lifeSensor } from './life-sensor'
import { linearDetector } from './linear-detector'
import { pressureSensor } from './pressure-sensor'
import { temperatureSensor } from './temperature-sensor'
import { velocitySensor } from './velocity-sensor'

export const sensors = [
  detector,
  invisible,
  lifeSensor,
  linearDetector,
  pressureSensor,
  temperatureSensor,
  velocitySensor,
]
