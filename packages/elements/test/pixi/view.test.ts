import { openSite } from '@siltkit/tooling/browser'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'

const [RED, BLUE] = [0, 2]
let site: Awaited<ReturnType<typeof openSite>>
let visit: Awaited<ReturnType<typeof site.visit>>

beforeAll(async () => {
  site = await openSite(new URL('./site', import.meta.url))
  visit = await site.visit()
})
afterEach(() => expect(visit.errors).toEqual([]))
afterAll(() => site?.close())

const run = (script, argument?) => visit.page.evaluate(script, argument)
const setUp = (options) => run((given) => window.setUp(given), options)
const scan = (row, channel) => run((given) => window.scan(...given), [row, channel])
const drawStripes = () => run(() => Array.from({ length: 40 }, (_, at) => window.sim.create(8 + 2 * at, 10, 'CHALK')))

test.each([
  { zoom: 2.5, resolution: 1 },
  { zoom: 2.125, resolution: 2 },
  { zoom: 3.25, resolution: 1, webGL: 1 },
])('pixels are sharp, and all as wide as each other: %o', async (options) => {
  await setUp(options)
  await drawStripes()
  const stripes = (await scan(10, RED))
    .join(' ')
    .split(/(?:^| )0(?: 0)*(?: |$)/)
    .filter(Boolean)
    .map((text) => text.split(' ').map(Number))
  expect(stripes).toHaveLength(40)
  for (const stripe of stripes) {
    expect(stripe.reduce((sum, red) => sum + red) / 255).toBeCloseTo(options.zoom * options.resolution, 1)
    expect(Math.min(...stripe.slice(1, -1))).toBe(255)
  }
})

test('a flame glows evenly to both sides, with no steps, and lights the air far off', async () => {
  await setUp({ zoom: 4 })
  await run(() => {
    for (let y = 44; y < 52; y++) for (let x = 44; x < 52; x++) window.sim.create(x, y, 'FLAME')
  })
  // Only the first picture is even: the grid fades in place from the left, which tips the later ones a little.
  const first = await scan(48, RED)
  expect(first[48 * 4]).toBeGreaterThan(200)
  for (const [at, red] of first.entries()) expect(Math.abs(red - first.at(-1 - at))).toBeLessThan(4)

  await run(() => Array.from({ length: 20 }, window.view.systems.draw))
  const right = (await scan(48, RED)).slice(48 * 4)
  expect(right[24 * 4]).toBeGreaterThan(0)
  for (let at = 1; at < right.length; at++) {
    expect(right[at - 1] - right[at]).toBeGreaterThanOrEqual(0)
    expect(right[at - 1] - right[at]).toBeLessThan(20)
  }
})

test('what is behind shows through a crop, and through a transparent background', async () => {
  await setUp({ zoom: 1, crop: 4 })
  expect((await scan(10, BLUE)).slice(2, 6)).toEqual([255, 255, 0, 0])
  await setUp({ zoom: 1, transparent: true })
  expect(new Set(await scan(10, BLUE))).toEqual(new Set([255]))
})

test('the picture comes back after each loss of the context', async () => {
  await setUp({ zoom: 2 })
  await drawStripes()
  const before = await scan(10, RED)
  expect(before).toContain(255)
  for (let loss = 0; loss < 2; loss++) {
    await run(() => window.loseAndRestore())
    expect(await scan(10, RED)).toEqual(before)
  }
})

test('a disposed view leaves the stage, and a new one still works', async () => {
  await setUp({ zoom: 1 })
  await drawStripes()
  await scan(10, RED)
  await run(() => window.view.dispose())
  expect(await scan(10, RED)).not.toContain(255)
  await setUp({ zoom: 1 })
  await drawStripes()
  expect(await scan(10, RED)).toContain(255)
})
