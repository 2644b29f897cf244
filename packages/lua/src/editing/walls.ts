import { Wall } from '@siltkit/elements'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import type { Arguments } from './arguments'

/** Drawing with walls, and their names. */
export function installWallDrawing({ editor, vm, define }: Host, drawing: Arguments) {
  const { brushOf, onePixel, pointsOnField, defineSlow } = drawing
  const walls = editor.tools.all().filter(({ kind }) => kind === 'wall')

  function wallAt(args: Args, position: number) {
    const wall = args.integer(position, Wall.solid)
    if (!walls[wall]) throw new RangeError(`Unrecognised wall id '${wall}'`)
    return walls[wall]
  }

  const brushAt = (args: Args, position: number) => brushOf(0, args.integer(position, 0), args.integer(position + 1, 0))

  defineSlow('sim', {
    createWalls(args) {
      const [at] = pointsOnField(args, 1)
      brushAt(args, 3).stamp(wallAt(args, 5), at)
      return 1
    },
    createWallLine(args) {
      const [from, to] = pointsOnField(args, 2)
      // A ruled line would aim a fan instead of drawing one.
      brushAt(args, 5).line(wallAt(args, 7), from, to, { freehand: true })
    },
    createWallBox(args) {
      const [from, to] = pointsOnField(args, 2)
      onePixel.box(wallAt(args, 5), from, to)
    },
    floodWalls(args) {
      const [at] = pointsOnField(args, 1)
      const [wall, over] = [wallAt(args, 3), args.integer(4, -1)]
      onePixel.fill(wall, at, { over: over < 0 ? undefined : over })
      return wall.fill && 1
    },
  })

  const names = vm.table(Object.fromEntries(walls.map(({ identifier }, wall) => [identifier, wall])))
  for (const [wall, { identifier }] of walls.entries()) vm.set(names, wall, identifier)
  define('sim', { walls: names, NUM_WALLS: walls.length })
}
