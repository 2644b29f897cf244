import { ParticleFlag } from '@siltkit/elements'
import { describe, expect, it } from 'vitest'
import { countsOf, createStillField, expectWithin, fill, pin, put, read, run, untilChanged } from './field'

/** Fires a particle to the right, at a slab that starts at x = 24. */
function shoot(element, target, fields = {}, sim = createStillField()) {
  pin(sim, element)
  fill(sim, [24, 6, 33, 41], target)
  return { sim, id: put(sim, 20, 20, element, { vx: 1, vy: 0, temp: 300, ...fields }) }
}

describe('light', () => {
  it('starts at speed 3 in one of eight directions', () => {
    const sim = createStillField()
    fill(sim, [10, 10, 19, 19], 'PHOT')
    const photons = sim.all().map((id) => read(sim, id))
    for (const { vx, vy } of photons) expect(Math.hypot(vx, vy)).toBeCloseTo(3)
    expect(
      new Set(photons.map(({ vx, vy }) => Math.round((Math.atan2(vy, vx) * 180) / Math.PI + 360) % 360)).size,
    ).toBe(8)
  })

  it('bounces, and keeps the colours that the surface reflects', () => {
    const { sim, id } = shoot('PHOT', 'DUST', { vy: 0.5 })
    run(sim, 6)
    expect(read(sim, id)).toMatchObject({ vx: -1, vy: 0.5, ctype: 0x3fffffc0 })
  })

  it('dies on a surface that reflects none of its colours, and on a speck', () => {
    const { sim } = shoot('PHOT', 'DUST', { ctype: 0x1f })
    put(sim, 14, 10, 'DMND')
    put(sim, 10, 10, 'PHOT', { vx: 1, vy: 0 })
    run(sim, 5)
    expect(sim.count('PHOT')).toBe(0)
  })

  it.each([
    ['DMND', 400],
    ['COAL', 500],
    ['INSL', 500],
  ])('at 500 K leaves %s at 300 K with %i K', (target, temp) => {
    const sim = createStillField()
    pin(sim, 'PHOT')
    sim.elements.set(target, { heatConduct: target === 'INSL' ? 0 : 1 })
    fill(sim, [24, 15, 24, 25], target, { temp: 300 })
    const id = put(sim, 23, 20, 'PHOT', { vx: 1, vy: 0, temp: 500 })
    sim.step()
    expect(read(sim, id).temp).toBe(temp)
    expect(read(sim, sim.matterAt(24, 20)).temp).toBe(target === 'INSL' ? 300 : temp)
  })

  it('passes through water unbent', () => {
    const { sim, id } = shoot('PHOT', 'WATR', { vy: 0.5 })
    run(sim, 16)
    expect(read(sim, id)).toMatchObject({ x: 36, y: 28 })
  })

  it.each([
    ['blue', 0x1f, 4],
    ['red', 0x1f << 25, 54],
  ])('is bent by glass by its colour: %s', (_name, ctype, colour) => {
    const { sim, id } = shoot('PHOT', 'GLAS', { vx: 0.8, vy: 0.6, ctype })
    run(sim, 8)
    expect(read(sim, id).vy).toBeCloseTo(0.6 / (1.9 - (0.07 * (colour - 30)) / 30) ** 2, 4)
    run(sim, 9)
    expect(read(sim, id)).toMatchObject({ vx: expect.closeTo(0.8), vy: expect.closeTo(0.6), ctype })
  })

  it('is narrowed by glass to a run of four or five bits', () => {
    const { sim, id } = shoot('PHOT', 'GLAS')
    run(sim, 6)
    expect(read(sim, id).ctype.toString(2)).toMatch(/^1{4,5}0*$/)
  })

  it('stays inside glass at a flat angle', () => {
    const { sim, id } = shoot('PHOT', 'GLAS')
    sim.set(id, { x: 31, vx: 0.8, vy: 0.6 })
    run(sim, 8)
    expect(read(sim, id).vx).toBeCloseTo(-0.8)
  })

  it('wanders in broken glass, at the same speed', () => {
    const { sim, id } = shoot('PHOT', 'BGLA', { x: 26 })
    run(sim, 4)
    const { vx, vy } = read(sim, id)
    expect(vy).not.toBe(0)
    expect(Math.hypot(vx, vy)).toBeCloseTo(1, 4)
  })

  it('skips one move when flagged', () => {
    const { sim, id } = shoot('PHOT', 'DMND', { flags: ParticleFlag.skipMove })
    run(sim, 2)
    expect(read(sim, id)).toMatchObject({ x: 21, flags: 0 })
  })

  it.each(['ISOZ', 'ISZS'])('is what %s becomes in a vacuum', (isotope) => {
    const sim = pin(createStillField(), isotope)
    const id = put(sim, 24, 24, isotope)
    expect(untilChanged(sim, id, 500).type).toBe(isotope)
    sim.air.pressure.fill(-250)
    expect(untilChanged(sim, id).type).toBe('PHOT')
  })
})

describe('a neutron', () => {
  function shootAtFlagged(flags) {
    const sim = createStillField()
    const shot = shoot('NEUT', sim.elements.allocate('TEST', 'SLAB', { state: 'solid', flags }), {}, sim)
    run(sim, 6)
    return shot
  }

  it.each([
    [[], { type: 'NEUT', vx: -1 }, 0],
    [['passesNeutrons'], { x: 26 }, 0],
    [['yieldsToNeutrons'], { x: 26 }, 1],
    [['absorbsNeutrons'], { type: 'NONE' }, 0],
  ])('meets a slab with the flags %o', (flags, after, pushedOut) => {
    const { sim, id } = shootAtFlagged(flags)
    expect(read(sim, id)).toMatchObject(after)
    expect(sim.inRect(23, 20, 23, 20).filter((other) => other !== id)).toHaveLength(pushedOut)
  })

  it('is slowed by the ice in its own pixel', () => {
    const sim = pin(createStillField(), 'NEUT')
    put(sim, 20, 20, 'ICEI')
    const id = put(sim, 20, 20, 'NEUT', { vx: 1, vy: 0 })
    sim.step()
    expect(read(sim, id).vx).toBeCloseTo(0.995, 5)
  })

  it.each([
    [1.5, true],
    [1.4, false],
  ])('at speed %d flashes in glass: %s', (vx, flashes) => {
    const { sim } = shoot('NEUT', 'GLAS')
    fill(sim, [24, 12, 25, 35], 'NEUT', { vx, vy: 0 })
    run(sim, 2)
    const photons = sim.ofElement('PHOT').map((id) => read(sim, id))
    expect(photons.length > 0).toBe(flashes)
    for (const photon of photons)
      expect([photon.ctype, Math.hypot(photon.vx, photon.vy)]).toEqual([0xf80, expect.closeTo(1.269)])
  })

  it('teaches a cloner that it hits', () => {
    const sim = createStillField()
    sim.elements.set('CLNE', { update: undefined })
    shoot('NEUT', 'CLNE', {}, sim)
    run(sim, 4)
    expect(read(sim, sim.matterAt(24, 20)).ctype).toBe(sim.elements.typeOf('NEUT'))
  })

  it('launches a firework, which bursts into 40 embers of one colour', () => {
    const sim = pin(createStillField({ gravityMode: 'vertical' }, { height: 400 }), 'NEUT')
    const id = put(sim, 24, 380, 'FWRK')
    sim.elements.set('FWRK', { advection: 0 })
    fill(sim, [16, 381, 32, 382], 'DMND')
    put(sim, 23, 380, 'NEUT', { vx: 0, vy: 0 })
    while (read(sim, id).life === 0 && sim.frame < 400) sim.step()
    expectWithin(read(sim, id).vy, -19, -11)
    sim.set(id, { vx: 0 })
    untilChanged(sim, id, 30)
    expect(countsOf(sim).EMBR).toBe(40)
    expect(new Set(sim.ofElement('EMBR').map((ember) => sim.fields.ctype[ember])).size).toBe(1)
  })
})
