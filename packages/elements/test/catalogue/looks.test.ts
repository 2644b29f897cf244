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
  ['PLNT', { ctype: 0b100001 << 6 }, [127, 255, 0], {}],
  ['VINE', { temp: 213 }, [100, 115, 140], {}],
  ['SPNG', { life: 4 }, [50, 50, 40], {}],
  ['QRTZ', { tmp2: 7 }, [132, 132, 132], {}],
  ['CRMC', { tmp2: 0 }, [84, 84, 84], {}],
  ['ROCK', { tmp2: 9, temp: 1300 }, [112, 112, 112], { mode: flat | fireAdd, fireRed: 112, fireAlpha: 10 }],
  ['PTNM', { tmp: 1 }, [100, 100, 100], { mode: flat | PixelMode.flare }],
  ['PHOT', { flags: 8 }, [192, 192, 192], { mode: add | fireAdd }],
  ['ELEC', {}, [100, 100, 100], { mode: flat | fireAdd, fireRed: 100, fireAlpha: 70 }],
  ['PROT', {}, [100, 100, 100], { mode: flat | fireBlend, fireRed: 250, fireBlue: 170, fireAlpha: 7 }],
  ['POLO', { tmp: 5 }, [112, 112, 112], { mode: flat }],
  ['DEUT', { life: 10 }, [110, 120, 130], { mode: flat | blur }],
  ['DEUT', { life: 240 }, [255, 255, 255], { mode: flat | glow | fireAdd, fireAlpha: 60 }],
  ['WARP', {}, [0, 0, 0], { alpha: 0 }],
  ['EXOT', { temp: 0, tmp: 240 }, [45, 105, 266], { mode: flat | blur | fireAdd, alpha: 40, fireAlpha: 40 }],
  ['EXOT', { tmp2: 2000 }, [140, 38, 252], { mode: flat | PixelMode.flare }],
  ['VIBR', { tmp: 500 }, [200, 200, 200], { mode: flat | fireBlend, fireRed: 100, fireAlpha: 30 }],
  ['VIBR', { life: 750, tmp2: 1 }, [168, 168, 255], { mode: fireBlend, fireAlpha: 90 }],
  ['PLNT', { tmp2: 400 }, [120, 50, 120], {}],
  ['PLNT', { temp: 213 }, [100, 115, 140], {}],
  ['COAL', { tmp2: 999 }, [170, 170, 170], {}],
  ['BCOL', { temp: 600 }, [314, 118, 78], {}],
  ['BRCK', {}, [100, 100, 100], { mode: flat }],
  ['BRCK', { tmp: 1 }, [100, 100, 200], { mode: flat | fireAdd, fireBlue: 200 }],
  ['CLST', { tmp: 2 }, [52, 52, 52], {}],
  ['GRAV', { vx: 1, vy: -1 }, [110, 20, 110], { mode: add }],
  ['SEED', { ctype: 4 << 12 }, [50, 50, 50], {}],
  ['SWCH', { life: 10 }, [17, 217, 24], { mode: flat | glow }],
  ['WIFI', {}, [151, 231, 18], {}],
  ['WIRE', { ctype: 1 }, [50, 100, 255], {}],
  ['BRAY', { tmp: 2, life: 2 }, [255, 150, 50], { mode: blend | glow, alpha: 200 }],
  ['FILT', { life: 4, ctype: 0x1f0000 }, [207, 345, 0], { mode: blend, alpha: 247 }],
  ['EMP', { life: 100 }, [150, 150, 100], {}],
  ['TUNG', { temp: 3695 }, [616, 412, 324], { mode: flat | fireAdd, fireAlpha: 30 }],
  ['INVIS', { tmp2: 1 }, [15, 0, 150], { mode: blend, alpha: 100 }],
  ['LCRY', { tmp2: 4 }, [120, 120, 120], { mode: flat | noDecoration }],
  ['LCRY', { tmp2: 6, dcolour: 0xff804020 }, [32, 16, 8], {}],
  ['HSWC', { life: 14 }, [290, 100, 100], {}],
  ['PUMP', { life: 5 }, [100, 100, 195], {}],
  ['GPMP', { life: 5 }, [100, 195, 195], {}],
  ['PVOD', { life: 5 }, [180, 100, 100], {}],
  ['DLAY', { life: 2 }, [150, 150, 150], {}],
  ['STOR', { tmp: 1 }, [80, 223, 223], { mode: flat | glow }],
  ['SLCN', { tmp: 0x110001 }, [0x5a, 0x66, 0x79], {}],
  ['SLCN', { tmp: 0x110801 }, [0x61, 0x6f, 0x8d], {}],
  ['EMBR', { life: 10 }, [100, 100, 100], { mode: spark | add, alpha: 40 }],
  ['EMBR', { tmp: 2 }, [255, 255, 255], { fireAlpha: 255 }],
  ['EMBR', { tmp: 1, ctype: 0x1e0a00 }, [60, 20, 0], { mode: fireAdd | blend | glow, fireAlpha: 140 }],
])('draws %s with %o', (element, fields, [red, green, blue], rest) => {
  expect(lookOf(element, fields)).toMatchObject({ red, green, blue, ...rest })
})
