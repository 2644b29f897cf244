import { PixelMode } from '@siltkit/elements'
import { expect, it } from 'vitest'
import { createField } from './field'

const { flat, blur, glow, add, blend, spark, fireAdd, fireBlend, fireSpark, noDecoration } = PixelMode

/** What an element's hook makes of a flat look in the colour 100, 100, 100. */
function lookOf(element, fields) {
  const sim = createField()
  const id = sim.create(24, 24, element, 'force')
  sim.set(id, fields)
  const look = {
    mode: flat,
    red: 100,
    green: 100,
    blue: 100,
    alpha: 255,
    fireRed: 0,
    fireGreen: 0,
    fireBlue: 0,
    fireAlpha: 0,
  }
  sim.elements.get(element).graphics(sim, id, look, { decorations: true })
  return look
}

it.each([
  ['FIRE', { life: 100 }, [0x60, 0x30, 0x0f], { mode: fireAdd, fireRed: 0x60, fireAlpha: 255 }],
  ['FIRE', { life: 50 }, [47, 23, 7], {}],
  ['PLSM', { life: 999 }, [0xaf, 0xff, 0xff], { mode: glow | add | fireAdd }],
  ['SMKE', {}, [55, 55, 55], { mode: fireBlend, fireAlpha: 75 }],
  ['LAVA', { life: 10 }, [244, 90, 21], { mode: flat | blur | fireAdd, fireAlpha: 40 }],
  ['SPRK', {}, [100, 100, 100], { mode: flat | fireSpark, fireRed: 50, fireAlpha: 60 }],
  ['NEUT', {}, [100, 100, 100], { mode: flat | fireAdd, fireGreen: 80, fireAlpha: 120 }],
  ['PHOT', {}, [192, 192, 192], { mode: add | fireAdd | noDecoration, fireAlpha: 100 }],
  ['PHOT', { ctype: 0x1f0000 }, [207, 345, 0], {}],
  ['ACID', { life: 59 }, [220, 130, 160], { mode: flat | blur }],
  ['WOOD', { tmp: 460 }, [80, 85, 97], {}],
  ['WOOD', { temp: 213 }, [88, 115, 140], {}],
  ['PLNT', { tmp2: 400 }, [120, 50, 120], {}],
  ['PLNT', { temp: 213 }, [100, 115, 140], {}],
  ['COAL', { tmp2: 999 }, [170, 170, 170], {}],
  ['BCOL', { temp: 600 }, [314, 118, 78], {}],
  ['BRCK', {}, [100, 100, 100], { mode: flat }],
  ['BRCK', { tmp: 1 }, [100, 100, 200], { mode: flat | fireAdd, fireBlue: 200 }],
  ['SLCN', { tmp: 0x110001 }, [0x5a, 0x66, 0x79], {}],
  ['SLCN', { tmp: 0x110801 }, [0x61, 0x6f, 0x8d], {}],
  ['EMBR', { life: 10 }, [100, 100, 100], { mode: spark | add, alpha: 40 }],
  ['EMBR', { tmp: 2 }, [255, 255, 255], { fireAlpha: 255 }],
  ['EMBR', { tmp: 1, ctype: 0x1e0a00 }, [60, 20, 0], { mode: fireAdd | blend | glow, fireAlpha: 140 }],
])('draws %s with %o', (element, fields, [red, green, blue], rest) => {
  expect(lookOf(element, fields)).toMatchObject({ red, green, blue, ...rest })
})
