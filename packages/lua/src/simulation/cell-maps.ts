import { Wall } from '@siltkit/elements'
import type { Host } from '../host/host'
import type { Args } from '../vm/args'
import { type Native, toInteger } from '../vm/values'
import { CELL, clamp, finite, MAX_PRESSURE, MAX_TEMPERATURE } from './fields'

interface CellMap {
  get(column: number, row: number): number
  set(column: number, row: number, value: number): void
}

type Box = readonly [column: number, row: number, width: number, height: number]

const UNSHIELDED = 0xffffffff
const WALLS: readonly number[] = Object.values(Wall)

/** The grids of air, walls and gravity, by cell. */
export function installCellMaps({ sim, define }: Host) {
  const { air, walls } = sim
  const { columns, rows } = air

  const grid = (values: Float32Array, fit: (value: number) => number): CellMap => ({
    get: (column, row) => values[row * columns + column],
    set(column, row, value) {
      values[row * columns + column] = fit(value)
    },
  })
  const airGrid = (values: Float32Array) => grid(values, (value) => clamp(value, -MAX_PRESSURE, MAX_PRESSURE))
  const fan = (axis: 'x' | 'y'): CellMap => ({
    get: (column, row) => walls.fanOf(column, row)[axis],
    set: (column, row, value) => walls.setFan(column, row, { ...walls.fanOf(column, row), [axis]: finite(value) }),
  })

  const maps = {
    pressure: airGrid(air.pressure),
    velocityX: airGrid(air.vx),
    velocityY: airGrid(air.vy),
    ambientHeat: grid(air.temperature, (value) => clamp(value, 0, MAX_TEMPERATURE)),
    gravityMass: grid(air.mass, finite),
    gravityMask: {
      get: (column, row) => (air.shielded[row * columns + column] ? 0 : UNSHIELDED),
      set(column, row, value) {
        air.shielded[row * columns + column] = Number(value >>> 0 === 0)
      },
    },
    fanVelocityX: fan('x'),
    fanVelocityY: fan('y'),
    wallMap: {
      get: walls.get,
      set(column, row, value) {
        const wall = clamp(toInteger(value), 0, Wall.stasis)
        walls.set(column, row, WALLS.includes(wall) ? (wall as Wall) : Wall.none)
      },
    },
    elecMap: { get: walls.chargeOf, set: (column, row, value) => walls.setCharge(column, row, toInteger(value) & 255) },
  } satisfies Record<string, CellMap>

  function expectCell(column: number, row: number) {
    if (column < 0 || row < 0 || column >= columns || row >= rows)
      throw new RangeError(`Coordinates (${column}, ${row}) out of range`)
  }

  function read(map: CellMap, column: number, row: number) {
    expectCell(column, row)
    return map.get(column, row)
  }

  function fill(map: CellMap, [left, top, width, height]: Box, value: number) {
    expectCell(left, top)
    for (let row = top; row < top + height && row < rows; row++)
      for (let column = left; column < left + width && column < columns; column++) map.set(column, row, value)
  }

  /** One cell, unless there are arguments enough for a size and a value. */
  const boxOf = (args: Args, hasSize: boolean): Box => [
    args.integer(1),
    args.integer(2),
    hasSize ? args.integer(3) : 1,
    hasSize ? args.integer(4) : 1,
  ]

  const access =
    (map: CellMap): Native =>
    (args) => {
      if (args.count() <= 2) return read(map, args.integer(1), args.integer(2))
      return fill(map, boxOf(args, args.count() > 3), args.number(args.count() > 3 ? 5 : 3))
    }

  const legacyFill =
    (map: CellMap): Native =>
    (args) =>
      fill(
        map,
        [args.integer(1, 0), args.integer(2, 0), args.integer(3, columns), args.integer(4, rows)],
        args.number(5, 0),
      )

  function gravityField(args: Args) {
    expectCell(args.integer(1), args.integer(2))
    const { x, y } = sim.gravityAt(args.integer(1) * CELL, args.integer(2) * CELL, 0, 1)
    return [x, y]
  }

  define('sim', {
    ...Object.fromEntries(Object.entries(maps).map(([name, map]) => [name, access(map)])),
    gravityField,
    gravMap: (args) => (args.count() > 2 ? access(maps.gravityMass)(args) : Math.hypot(...gravityField(args))),
  })
  define('tpt', {
    set_pressure: legacyFill(maps.pressure),
    set_gravity: legacyFill(maps.gravityMass),
    reset_gravity_field: (args) =>
      air.clearPull(args.integer(1, 0), args.integer(2, 0), args.integer(3, columns), args.integer(4, rows)),
    get_wallmap: (args) => read(maps.wallMap, args.integer(1, 0), args.integer(2, 0)),
    get_elecmap: (args) => read(maps.elecMap, args.integer(1, 0), args.integer(2, 0)),
    set_elecmap: (args) => fill(maps.elecMap, boxOf(args, args.count() === 5), args.number(args.count())),
    set_wallmap(args) {
      const box = boxOf(args, args.count() >= 5)
      fill(maps.wallMap, box, args.number(args.count()))
      if (args.count() < 7) return
      fill(maps.fanVelocityX, box, args.number(5))
      fill(maps.fanVelocityY, box, args.number(6))
    },
  })
}
