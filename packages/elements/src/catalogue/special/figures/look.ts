import { type Canvas, type ElementRules, type Look, PixelMode, type Simulation } from '../../../index'
import { Type } from '../../type'
import { type Body, bodyOf, Command, type Leg } from './body'

const EMPTY_HEAD = 0x8080ff
const WHITE_LEGS = 0xffffff
const BLUE_LEGS = 0x6464ff
const BOOT = { firing: 0x00ff00, idle: 0xff0000, rim: 0xff00ff } as const

const colourOf = ({ red, green, blue }: Readonly<Look>) => (red << 16) | (green << 8) | blue

const headColourOf = ({ elements }: Simulation, { hasFan, weapon }: Body) =>
  hasFan || !elements.exists(weapon) ? EMPTY_HEAD : elements.get(weapon).color

function drawDiamond(canvas: Canvas, x: number, y: number, colour: number) {
  canvas.line(x, y - 2, x + 2, y, colour)
  canvas.line(x + 2, y, x, y + 2, colour)
  canvas.line(x, y + 2, x - 2, y, colour)
  canvas.line(x - 2, y, x, y - 2, colour)
}

function drawLeg(canvas: Canvas, hipX: number, hipY: number, { knee, foot }: Leg, colour: number) {
  canvas.line(hipX, hipY, Math.trunc(knee.x), Math.trunc(knee.y), colour)
  canvas.line(Math.trunc(knee.x), Math.trunc(knee.y), Math.trunc(foot.x), Math.trunc(foot.y), colour)
}

function drawBoot(canvas: Canvas, { foot }: Leg, isFiring: boolean) {
  const x = Math.trunc(foot.x)
  const y = Math.trunc(foot.y)
  for (let dx = -1; dx <= 1; dx++)
    for (let dy = -1; dy <= 1; dy++) canvas.pixel(x + dx, y + dy, BOOT.rim, dx !== 0 && dy !== 0 ? 112 : 223)
  canvas.pixel(x, y, isFiring ? BOOT.firing : BOOT.idle)
}

/** A head in the colour of the weapon, on two legs. */
export const figureLook: ElementRules = {
  graphics(_sim, _id, look) {
    look.mode = PixelMode.figure
    return true
  },
  draw(sim, id, canvas, look, display) {
    const body = bodyOf(sim, id)
    if (!body || !(look.mode & PixelMode.figure)) return
    const type = sim.fields.type[id]
    const x = Math.round(sim.fields.x[id])
    const y = Math.round(sim.fields.y[id])
    const showsHeat = display.colors === 'heat'
    const head = showsHeat ? colourOf(look) : headColourOf(sim, body)
    const legs = showsHeat ? head : type === Type.STKM2 ? BLUE_LEGS : WHITE_LEGS

    if (type === Type.FIGH) drawDiamond(canvas, x, y, head)
    else canvas.rect(x - 2, y - 2, 5, 5, head)
    drawLeg(canvas, x, y + 3, body.left, legs)
    drawLeg(canvas, x, y + 3, body.right, legs)
    if (!body.hasBoots) return
    drawBoot(canvas, body.left, (body.commands & (Command.jump | Command.left)) !== 0)
    drawBoot(canvas, body.right, (body.commands & (Command.jump | Command.right)) !== 0)
  },
}
