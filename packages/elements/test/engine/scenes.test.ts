import { describe, expect, test } from 'vitest'
import { createSceneTrial, scenes } from '../../reference/scene-trial.js'

const faultsOf = createSceneTrial()

describe.each([true, false])('with sleep %s, as in Powder Toy', (sleep) => {
  test.each(scenes)('$name', (scene) => expect(faultsOf(scene, { sleep })).toEqual([]))
})
