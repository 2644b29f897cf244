import { createRandom } from '@siltkit/core'
import { describe, expect, test } from 'vitest'
import { Direction } from '../src'
import { inRoom, inTown } from './game'

const { down, left, right, up } = Direction

describe('a step', () => {
  test.each([1, 2, 3, 4, 5, 6])('at speed %i changes the tile at once, and the picture follows', (speed) => {
    const { map, step, at } = inRoom('@.')
    map.speed(0, speed)
    expect([map.move(0, right), at(0), map.character(0).drawnX]).toEqual([true, [1, 0], 0])
    step(256 / 2 ** speed - 1)
    expect(map.isMoving(0)).toBe(true)
    step()
    expect(map.isMoving(0)).toBe(false)
  })

  test('is stopped by the edge, terrain, the hero and solid events', () => {
    const tries = (prepare) =>
      [up, left, right, down].map((direction) => {
        const { map } = inRoom('#1@', '.2.')
        prepare(map)
        return Number(map.move(1, direction))
      })
    expect(tries(() => {})).toEqual([0, 0, 0, 0])
    expect(tries((map) => map.through(1, true))).toEqual([0, 1, 1, 1])
    expect(tries((map) => map.allowOverlap(1, true))).toEqual([0, 0, 1, 1])
    for (const soften of [(map) => map.through(2, true), (map) => map.priority([2, 0], 0), (map) => map.erase(2)])
      expect(tries(soften)).toEqual([0, 0, 0, 1])
    expect(tries((map) => map.opacity(2, 0))).toEqual([0, 0, 0, 0])
  })

  test('that is blocked turns, unless told not to; with several, one move is enough', () => {
    const { map } = inRoom('@1.')
    map.move(0, up, { turn: false })
    expect(map.direction(0)).toBe(down)
    map.move(0, up)
    expect([map.direction(0), map.move([0, 1], right), map.x(0)]).toEqual([up, true, 0])
  })

  test('at random goes each way equally, and does not turn when blocked', () => {
    const { map } = inRoom('...', '.@#', '...')
    const counts = new Map()
    for (let round = 0; round < 4000; round++) {
      map.enter('town', { x: 1, y: 1, direction: up })
      const outcome = `${map.moveRandomly(0)} ${map.direction(0)}`
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1)
    }
    expect([...counts.keys()].sort()).toEqual(['false 8', 'true 2', 'true 4', 'true 8'])
    for (const count of counts.values()) expect(count / 4000).toBeCloseTo(0.25, 1)
  })

  test.each([
    ['moveToward', { x: 3, y: 0 }, [2, 1], right],
    ['moveToward', { x: 2, y: 0 }, [1, 0], up],
    ['moveToward', { x: 0, y: 2 }, [0, 1], left],
    ['moveToward', { x: 1, y: 2 }, [1, 1], down],
    ['moveToward', 0, [1, 1], down],
    ['moveAwayFrom', 1, [0, 1], left],
    ['moveAwayFrom', { x: 0, y: 0 }, [2, 1], right],
    ['turnToward', 1, [1, 1], right],
    ['turnAwayFrom', { x: 2, y: 2 }, [1, 1], up],
  ])('%s %o', (command, place, tile, direction) => {
    const { map, at } = inRoom('....', '.@.1', '.#..')
    map[command](0, place)
    expect([at(0), map.direction(0)]).toEqual([tile, direction])
  })

  test.each([1, 3, 5])('of a wanderer at frequency %i follows a rest', (frequency) => {
    const { map, step, at } = inTown()
    map.frequency(4, frequency)
    map.wanders(4, true)
    const starts = []
    for (let update = 0; starts.length < 2; update++) {
      const before = `${at(4)}`
      step()
      if (`${at(4)}` !== before) starts.push(update)
    }
    expect(starts[1] - starts[0]).toBe(16 + 30 * (5 - frequency))
  })
})

test('a jump follows its arc over obstacles, and stays on the map', () => {
  const { map, step, at } = inRoom('@#1.', '....', '....')
  expect([map.jump(0, -1, 0), map.jump(0, 3, 1), at(0), map.direction(0)]).toEqual([false, true, [3, 1], right])
  for (let update = 1; update <= 18; update++) {
    expect(map.isMoving(0)).toBe(true)
    step()
    expect(map.character(0).jumpHeight).toBe((81 - (update - 9) ** 2) / 2)
  }
  expect([map.isMoving(0), map.jump(0), map.direction(0)]).toEqual([false, true, right])
  map.jump(0, -1, -1)
  expect(map.direction(0)).toBe(up)
  map.teleport(0, { x: 1, y: 0 })
  expect([at(0), map.isMoving(0), map.character(0).jumpHeight]).toEqual([[1, 0], false, 0])
})

describe('a path', () => {
  test('is the shortest, prefers down, left, right and up, and is walked without a pause', () => {
    const { map, step, at } = inRoom('...', '@#.', '...')
    const goal = { x: 2, y: 1 }
    expect([map.pathLength(0, goal), map.pathLength(0, 0), map.walkTo(0, goal)]).toEqual([4, 0, true])
    const visited = [1, 2, 3, 4].map(() => {
      step(16)
      return at(0).join('')
    })
    expect([visited, map.isMoving(0)]).toEqual([['02', '12', '22', '21'], false])
  })

  test('does not lead to a blocked goal, and `solid` makes a ghost respect walls', () => {
    const { map } = inRoom('@1.', '.#.')
    for (const goal of [1, { x: 1, y: 1 }, { x: 2, y: 1 }, { x: 9, y: 0 }])
      expect([map.pathLength(0, goal), map.walkTo(0, goal)]).toEqual([undefined, false])
    map.teleport(0, { x: 0, y: 1 })
    map.through(0, true)
    expect([false, true].map((solid) => map.pathLength(0, { x: 2, y: 1 }, { solid }))).toEqual([2, 4])
  })

  test('ends at a step that has become blocked, or when replaced or stopped', () => {
    const { map, step } = inRoom('@....')
    const walk = (x, interrupt) => {
      map.walkTo(0, { x, y: 0 })
      step()
      interrupt()
      step(99)
      return map.x(0)
    }
    expect(walk(4, () => map.stop(0))).toBe(1)
    expect(walk(4, () => map.walkTo(0, { x: 0, y: 0 }))).toBe(0)
    let clear = () => {}
    expect(walk(4, () => (clear = map.addObstacle((x) => x === 3)))).toBe(2)
    expect(map.isWalkable(3, 0)).toBe(false)
    clear()
    step(99)
    expect([map.x(0), map.isWalkable(3, 0)]).toEqual([2, true])
  })

  test('has the length that plain relaxation finds, in random mazes', () => {
    const random = createRandom(4)
    for (let round = 0; round < 30; round++) {
      const signs = Array.from({ length: 64 }, (_, tile) => (tile === 0 ? '@' : random.chance(0.25) ? '#' : '.'))
      const { map } = inRoom(...signs.join('').match(/.{8}/g))
      const lengths = signs.map((_, tile) => (tile === 0 ? 0 : 99))
      const around = (tile) => [tile - 8, tile + 8, tile % 8 > 0 ? tile - 1 : -1, tile % 8 < 7 ? tile + 1 : -1]
      for (let sweep = 0; sweep < 64 * 64; sweep++)
        if (signs[sweep % 64] === '.')
          lengths[sweep % 64] = Math.min(99, ...around(sweep % 64).map((tile) => (lengths[tile] ?? 99) + 1))
      expect(signs.map((_, tile) => map.pathLength(0, { x: tile % 8, y: tile >> 3 }) ?? 99)).toEqual(lengths)
    }
  })

  test('is found past an obstacle that throws, which is reported once', () => {
    const errors = []
    const { map } = inTown({ errors })
    map.addObstacle(() => map.x(99))
    expect([map.pathLength(0, { x: 10, y: 9 }), errors.length]).toEqual([4, 1])
  })
})

test('relations', () => {
  const { map } = inRoom('@#1.', '.2..', '3...', '....', '...4')
  expect([map.distance(0, 4), map.distance(0, 2)]).toEqual([5, 1])
  map.direction(0, right)
  const looks = [
    [1, 2],
    [1, 1],
    [2, 9],
    [0, 9],
    [1, 64, 'pixels'],
    [1, 63, 'pixels'],
  ]
  expect(looks.map((rest) => map.looksAt(0, ...rest))).toEqual([true, false, false, false, true, false])
  const seen = (direction, range) => {
    map.direction(2, direction)
    return [...map.events((id) => map.sees(2, id, range))]
  }
  expect([seen(up, 9), seen(down, 9), seen(down, 2), seen(left, 9), seen(right, 9)]).toEqual([
    [1, 0],
    [3, 4],
    [3],
    [3, 0],
    [1],
  ])

  map.teleport(3, { x: 2, y: 1 })
  expect([map.collides(2, 3), map.collides(3, 2)]).toEqual([true, false])
  map.teleport(2, { x: 0, y: 1 })
  map.move(2, right)
  expect(map.collides(2, 3)).toBe(false)
  map.teleport([4, 0], 3)
  expect([map.collides(3, 4), map.eventAt(2, 1), map.eventAt(6, 0)]).toEqual([true, 3, -1])
  map.erase([3, 4])
  expect(map.eventAt(2, 1)).toBe(0)
})

test('opacity is clamped, and transparency leaves it alone', () => {
  const { map } = inTown()
  map.opacity(1, 300)
  map.opacity(2, -5)
  map.transparent(1, true)
  map.priority(0, 2)
  expect([map.opacity(1), map.opacity(2), map.transparent(1), map.priority(0)]).toEqual([255, 0, true, 1])
})
