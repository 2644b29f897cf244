import { Sprite, Texture } from 'pixi.js'

/** Dusk, from the top down. It stays dark, so that every element stands out against it. */
const STOPS = [
  [0, '#070a17'],
  [0.4, '#11162e'],
  [0.68, '#27213f'],
  [0.86, '#3b2840'],
  [1, '#432b3a'],
] as const

export function createSky() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 256 })
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  const gradient = context.createLinearGradient(0, 0, 0, canvas.height)
  for (const [place, color] of STOPS) gradient.addColorStop(place, color)
  context.fillStyle = gradient
  context.fillRect(0, 0, canvas.width, canvas.height)
  return new Sprite(Texture.from(canvas, true))
}
