import type { BuiltInElement } from '../../index'
import { deliverCommands, expectCommands, SENT_COMMANDS } from '../rules/pipes/commands'
import { pipeRules } from '../rules/pipes/pipe-rules'
import { Type } from '../type'

/** A spark on PSCN starts it, one on NSCN stops it, and one on INST reverses it. */
export const poweredPipe: BuiltInElement = {
  identifier: 'PPIP',
  type: Type.PPIP,
  description: 'A pipe that sparks can start, stop and reverse.',
  color: 0x444466,
  menuSection: 'powered',
  state: 'solid',
  flags: ['lifeCountsDown'],
  airLoss: 0.95,
  hardness: 0,
  heatConduct: 251,
  starts: { life: 60 },
  carriesTypeIn: ['ctype'],

  ...pipeRules,
  beforePass: deliverCommands,
  onPaste(sim, id) {
    if (sim.fields.tmp[id] & SENT_COMMANDS) expectCommands(sim)
  },
}
