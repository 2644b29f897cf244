import { createPainter } from '@siltkit/elements'
import { describe, expect, it, onTestFinished } from 'vitest'
import { columnsOf, elementAt, fieldAt, frameOfSpark, layRow, ROW, sparkOn, watch } from './circuits/row'
import { countsOf, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

const HOT = { temp: 450 }

describe('a spark', () => {
  it.each([
    ['PSCN', 'NSCN', true],
    ['NSCN', 'PSCN', false],
    ['METL', 'INWR', false],
    ['NSCN', 'INWR', true],
    ['INWR', 'METL', false],
    ['INWR', 'PSCN', true],
    ['METL', 'INST', false],
    ['PSCN', 'INST', true],
    ['INST', 'METL', false],
    ['INST', 'NSCN', true],
    ['PSCN', 'NTCT', false],
    ['PSCN', 'NTCT', true, HOT],
    ['PSCN', 'PTCT', true],
    ['PSCN', 'PTCT', false, HOT],
    ['ETRD', 'IRON', false],
    ['ETRD', 'METL', true],
    ['SWCH', 'NSCN', false],
    ['METL', 'QRTZ', false],
    ['METL', 'QRTZ', true, { temp: 100 }],
  ])('on %s goes to %s: %s %o', (sender, receiver, passes, fields = {}) => {
    const sim = layRow([
      [10, ...sparkOn(sender)],
      [12, receiver, fields],
    ])
    expect(frameOfSpark(sim, 12)).toBe(passes ? 1 : 0)
  })

  it('on metal heats a thermistor, which then cools by itself', () => {
    const sim = layRow([
      [12, 'NTCT'],
      [10, ...sparkOn('METL')],
    ])
    expect(watch(sim, 5, () => fieldAt(sim, 12, 'temp'))).toEqual([473, 473, 473, 470.5, 468])
  })

  it('turns noble gas into plasma, which turns back', () => {
    const sim = pin(createStillField(), 'PLSM')
    const id = put(sim, 24, 24, 'NBLE')
    sim.create(24, 24, 'SPRK')
    expect(untilChanged(sim, id)).toMatchObject({ type: 'PLSM', temp: 3500 })
    expect(untilChanged(sim, id).type).toBe('NBLE')
  })

  it('on iron splits water', () => {
    const sim = pin(createStillField(), 'WATR', 'DSTW', 'O2', 'H2')
    sim.set(sim.create(20, 20, 'SPRK', 'force'), { ctype: 'IRON', life: 400 })
    for (const x of [19, 21]) fill(sim, [x, 19, x, 21], 'DSTW')
    run(sim, 300)
    expect(sim.count('H2') + sim.count('O2')).toBe(6)
  })
})

it('a battery sparks a conductor every 8 frames, but not water', () => {
  const sim = layRow([
    [10, 'BTRY'],
    [11, 'METL'],
  ])
  const lives = watch(sim, 9, () => `${elementAt(sim, 11)} ${fieldAt(sim, 11, 'life')}`)
  expect(lives.join()).toBe('SPRK 4,SPRK 3,SPRK 2,SPRK 1,METL 4,METL 3,METL 2,METL 1,SPRK 4')
  const wet = layRow([
    [10, 'BTRY'],
    [11, 'WATR'],
  ])
  expect(frameOfSpark(wet, 11)).toBe(0)
})

describe('a switch', () => {
  it.each([
    [[11, 20], 11],
    [[20, 11], 3],
  ])('laid over %j has %i sparks after a frame', (span, sparks) => {
    const sim = layRow([
      [10, ...sparkOn('METL')],
      [span, 'SWCH', { life: 10 }],
    ])
    sim.step()
    expect(sim.count('SPRK')).toBe(sparks)
  })

  it.each([
    ['PSCN', 0, 10],
    ['NSCN', 10, 0],
  ])('that has slept is set by %s from %i to %i', (silicon, from, to) => {
    const sim = layRow([
      [10, silicon],
      [[30, 11], 'SWCH', { life: from }],
    ])
    run(sim, 40)
    sim.create(10, ROW, 'SPRK')
    run(sim, 30)
    expect(fieldAt(sim, 30, 'life')).toBe(to)
  })
})

it('instant conductor sparks from end to end, but not into a wire that crosses it', () => {
  const sim = layRow([
    [9, ...sparkOn('PSCN')],
    [[10, 40], 'INST'],
  ])
  fill(sim, [30, ROW - 3, 30, ROW - 1], 'INST')
  fill(sim, [30, ROW + 1, 30, ROW + 3], 'INST')
  fill(sim, [35, ROW + 1, 35, ROW + 3], 'INST')
  sim.step()
  expect(countsOf(sim)).toEqual({ SPRK: 35, INST: 6 })
})

it.each([
  [295, 2],
  [395, 0],
])('wifi at %i K passes on a spark from one at 295 K in frame %i', (temp, frame) => {
  const sim = layRow([
    [9, ...sparkOn('METL')],
    [10, 'WIFI'],
    [40, 'WIFI', { temp }],
    [41, 'NSCN'],
  ])
  expect(frameOfSpark(sim, 41)).toBe(frame)
})

it('a head runs along Wireworld a pixel a frame, also after it has slept', () => {
  const sim = layRow([
    [9, 'PSCN'],
    [[20, 10], 'WIRE'],
    [21, 'NSCN'],
  ])
  run(sim, 40)
  sim.create(9, ROW, 'SPRK')
  expect(frameOfSpark(sim, 21)).toBe(12)
})

describe('a ray emitter', () => {
  const fired = (trigger, ...parts) => {
    const sim = layRow([[9, ...sparkOn(trigger)], [10, 'ARAY'], ...parts])
    sim.step()
    return sim
  }

  it.each([
    ['METL', [11, 12], [9, 13]],
    ['INST', [11, 12, 14, 15], [9, 13, 16]],
    ['PSCN', [11, 12], [9]],
  ])('fired from %s leaves rays at %j and sparks at %j', (trigger, rays, sparks) => {
    const sim = fired(trigger, [13, 'METL'], [16, 'INST'])
    expect([columnsOf(sim, 'BRAY'), columnsOf(sim, 'SPRK')]).toEqual([rays, sparks])
  })

  it.each([
    [0, 0b1010],
    [1, 0b1000],
    [2, 0b1110],
    [3, 0b0100],
    [4, 0b11000],
    [5, 0b110],
    [6, 0b1100],
    [7, 0b0110],
    [8, 0x3ffffff3],
    [10, 0b11000],
    [11, 0b110],
  ])('turns 1100 into the right colour through a filter of 1010 in mode %i', (tmp, spectrum) => {
    const sim = fired('METL', [11, 'FILT', { tmp: 0, ctype: 0b1100 }], [12, 'FILT', { tmp, ctype: 0b1010 }])
    expect(fieldAt(sim, 13, 'ctype')).toBe(spectrum)
  })

  it('makes a ray last where it meets one', () => {
    const sim = fired('METL', [13, 'BRAY'])
    expect(read(sim, sim.at(13, ROW))).toMatchObject({ tmp: 1, life: 1020 })
    expect(columnsOf(sim, 'BRAY')).toEqual([11, 12, 13])
  })
})

describe('a particle ray', () => {
  it.each([
    ['METL', [13], [14]],
    ['INST', [13, 15, 16], [14]],
    ['PSCN', [13, 15], []],
  ])('fired from %s builds at %j and leaves glass at %j', (trigger, bricks, glass) => {
    const sim = layRow([
      [9, ...sparkOn(trigger)],
      [10, 'CRAY', { ctype: 'BRCK', tmp: 3, tmp2: 2 }],
      [14, 'GLAS'],
    ])
    sim.step()
    expect([columnsOf(sim, 'BRCK'), columnsOf(sim, 'GLAS')]).toEqual([bricks, glass])
  })

  it('learns what touches it, or what is drawn on it', () => {
    const sim = layRow([
      [10, 'CRAY'],
      [11, 'INSL', HOT],
    ])
    sim.step()
    expect(read(sim, sim.at(10, ROW))).toMatchObject({ ctype: sim.elements.typeOf('INSL'), ...HOT })
    sim.create(10, ROW, 'PLSM', 'brush')
    expect(read(sim, sim.at(10, ROW))).toMatchObject({ ctype: sim.elements.typeOf('PLSM'), temp: 9999 })
  })
})

it('a duplicator ray copies a row past a gap, with its fields', () => {
  const sim = layRow([
    [9, ...sparkOn('METL')],
    [10, 'DRAY', { tmp: 2, tmp2: 3 }],
    [11, 'BRCK', { tmp2: 7 }],
    [12, 'GLAS'],
  ])
  sim.step()
  expect([elementAt(sim, 16), fieldAt(sim, 16, 'tmp2'), elementAt(sim, 17)]).toEqual(['BRCK', 7, 'GLAS'])
})

it('an electrode arcs to the nearest other one in range, which hands the spark on', () => {
  const sim = layRow([
    [10, ...sparkOn('ETRD', { tmp: 5 })],
    [6, 'ETRD'],
    [20, 'ETRD'],
    [22, 'METL'],
    [40, 'ETRD'],
  ])
  run(sim, 3)
  expect([sim.count('PLSM'), fieldAt(sim, 10, 'life'), fieldAt(sim, 20, 'life')]).toEqual([9, 20, 9])
  expect(frameOfSpark(sim, 22)).toBe(4)
})

it('a tesla coil throws lightning only if it is strong enough', () => {
  const hasLightning = (tmp) => {
    const sim = layRow([[30, ...sparkOn('TESC', { tmp, life: 40 })]])
    return watch(sim, 30, () => sim.count('LIGH')).some((count) => count > 0)
  }
  expect([hasLightning(4), hasLightning(10)]).toEqual([false, true])
})

describe('an electromagnetic pulse', () => {
  it('wrecks one in 48 of the delicate sparks, and none of what is idle', () => {
    const sim = createStillField({ heat: false }, { width: 128, height: 128 })
    fill(sim, [10, 10, 109, 109], 'INST')
    fill(sim, [10, 115, 109, 120], 'INST')
    sim.create(10, 10, 'SPRK', 'brush')
    sim.set(sim.create(5, 5, 'SPRK', 'force'), { ctype: 'METL', life: 4 })
    put(sim, 6, 5, 'EMP')
    sim.step()
    expectWithin(sim.count('BREC'), 55, 115)
    expectWithin(sim.count('NTCT'), 90, 165)
    expect([sim.count('INST'), read(sim, sim.at(6, 5)).life]).toEqual([600, 220])
  })

  it('flashes over the picture, until that fades', () => {
    const sim = layRow([
      [6, ...sparkOn('METL')],
      [7, 'EMP'],
    ])
    const painter = createPainter(sim)
    onTestFinished(painter.dispose)
    const cornerAfterStep = () => {
      painter.paint()
      return [...painter.picture.data.slice(-4, -1)]
    }
    expect(watch(sim, 3, cornerAfterStep)).toEqual([
      [0, 2, 6],
      [0, 0, 2],
      [0, 0, 0],
    ])
  })
})

describe('tungsten', () => {
  it('breaks under a jump in pressure, even in its sleep, but not under a slow rise', () => {
    const sim = layRow([[10, 'TUNG']])
    for (let frame = 0; frame < 40; frame++) {
      sim.air.addPressure(10, ROW, 0.4)
      sim.step()
    }
    run(sim, 40)
    expect(elementAt(sim, 10)).toBe('TUNG')
    sim.air.addPressure(10, ROW, 0.6)
    sim.step()
    expect(read(sim, sim.all()[0])).toMatchObject({ type: 'BRMT', ctype: sim.elements.typeOf('TUNG') })
  })

  it('melts above 3695 K, and burns in oxygen above 2400 K', () => {
    const sim = pin(createStillField(), 'O2', 'TUNG')
    const [cool, hot, aired] = [3600, 3800, 2500].map((temp, n) => put(sim, 10 + 12 * n, ROW, 'TUNG', { temp }))
    put(sim, 35, ROW, 'O2')
    expect(untilChanged(sim, aired, 1).type).toBe('LAVA')
    expect(untilChanged(sim, hot).type).toBe('LAVA')
    expect(read(sim, cool).type).toBe('TUNG')
  })
})
