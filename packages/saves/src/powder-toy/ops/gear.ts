import type { Piece, PieceParticles } from '@siltkit/elements/editor'
import { allKeyed } from '../../codecs/bson'
import { versionOf } from '../header'
import { BUILT_IN, Gear, Stored } from '../stored'
import { keysOf, wholeOf } from './keys'

/** Notes who has boots or a fan. The fan was once an element number in `ctype`. */
export function readGear(stored: unknown, { type, ctype, tmp, note }: PieceParticles, version: number) {
  const { flag, list } = keysOf(stored)
  const [withBoots, withFan] = ['rocketBootsFigh', 'fanFigh'].map((key) => new Set(list(key).map(wholeOf)))
  const gearOf = (boots: boolean, fan: boolean) => (boots ? Gear.boots : 0) | (fan ? Gear.fan : 0)

  for (let at = 0; at < type.length; at++) {
    if (type[at] === Stored.STKM) note[at] = gearOf(flag('rocketBoots1'), flag('fan1'))
    else if (type[at] === Stored.STKM2) note[at] = gearOf(flag('rocketBoots2'), flag('fan2'))
    else if (type[at] === Stored.FIGH) note[at] = gearOf(withBoots.has(tmp[at]), withFan.has(tmp[at]))
    else continue
    const holdsFan = (ctype[at] === 256 && version < versionOf(93)) || (ctype[at] === 236 && version < versionOf(88))
    if (!holdsFan) continue
    note[at] |= Gear.fan
    ctype[at] = 0
  }
}

export function writeGear({ particles: { type, tmp, note }, palette }: Piece, places: readonly number[]) {
  const geared = places.filter((at) => note[at] !== 0)
  const who = (name: string, gear: number) =>
    geared.filter((at) => palette[type[at]] === BUILT_IN + name && note[at] & gear)
  const slotsWith = (gear: number) => who('FIGH', gear).map((at) => tmp[at])
  return {
    rocketBoots1: who('STKM', Gear.boots).length > 0,
    rocketBoots2: who('STKM2', Gear.boots).length > 0,
    fan1: who('STKM', Gear.fan).length > 0,
    fan2: who('STKM2', Gear.fan).length > 0,
    rocketBootsFigh: allKeyed('num', slotsWith(Gear.boots)),
    fanFigh: allKeyed('num', slotsWith(Gear.fan)),
  }
}
