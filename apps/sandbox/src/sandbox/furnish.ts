import { bindCommands, createCommands } from './commands'
import { createHand } from './field/hand'
import { createOverlay } from './field/overlay'
import { createSignLabels } from './field/sign-labels'
import { steerStickmen } from './field/stickmen'
import { acceptDrops } from './keeping/files'
import { createMods } from './mods/create-mods'
import { createModsPanel } from './mods/mods-panel'
import { createHandBar } from './panels/hand-bar'
import { createLayout } from './panels/layout'
import { createPalette } from './panels/palette'
import { createStatus } from './panels/status'
import { createToolStrip } from './panels/tool-strip'
import { createToolbar } from './panels/toolbar'
import type { Studio } from './studio'
import { answerPrompts } from './windows/prompts'

/** Makes all that is around a field, and runs it in each step and frame of the scene. */
export function furnish(studio: Studio) {
  const { ui, scene, sim, editor, field } = studio
  const mods = createMods(studio, (isOpen) => dock.show(isOpen && 'Console'))
  const dock = createModsPanel(studio, mods)
  const hand = createHand(studio)
  const palette = createPalette(studio, hand)
  const commands = createCommands(studio, { hand, palette, dock })
  const parts = {
    dock,
    palette,
    toolbar: createToolbar(studio, commands, dock),
    tools: createToolStrip(studio, commands, hand),
    handBar: createHandBar(studio, commands, hand),
    status: createStatus(studio, hand, mods),
    signs: createSignLabels(studio),
    notice: studio.notices.createBanner(ui),
  }
  const layout = createLayout(ui, parts)
  const overlay = createOverlay(studio, hand, mods)
  const stopDrops = acceptDrops(studio, dock)
  const steer = steerStickmen(studio)
  bindCommands(studio, commands)
  answerPrompts(studio)

  scene.listen('update', () => {
    hand.update()
    steer()
    editor.systems.update()
    mods.run('input', 'update')
    sim.systems.simulate()
    mods.run('simulate', 'react')
  })
  scene.listen('draw', () => {
    field.fitInto(layout.room())
    field.draw()
    mods.run('draw')
    overlay.refresh()
    for (const part of Object.values(parts)) part.refresh()
  })

  return {
    startMods: mods.start,
    dispose() {
      stopDrops()
      for (const part of [mods, dock, hand, overlay, layout]) part.dispose()
    },
  }
}
