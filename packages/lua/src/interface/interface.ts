import { installFrameEvents } from '../events/frame-events'
import { installInputEvents } from '../events/input-events'
import { installLegacyEvents } from '../events/legacy-events'
import type { Host } from '../host/host'
import { installInterfaceConstants } from './constants'
import { createContainers } from './containers'
import { installDialogs } from './dialogs'
import { installPrompts } from './prompts'
import { installShell } from './shell'
import { createStage } from './stage'
import { installTextInput } from './text-input'
import { installWidgetClasses } from './widget-classes'
import { installWindowClass } from './window-class'
import { createWindows } from './windows'

/** Widgets, windows, dialogs, and the events that come from the user and the frame. */
export function installInterface(host: Host) {
  const stage = createStage(host)
  const containers = createContainers(host, stage)
  const windows = createWindows(stage, containers)

  installInterfaceConstants(host)
  installWindowClass(host, windows, containers, installWidgetClasses(host, stage, containers))
  installDialogs(host, stage, windows)
  installPrompts(host, stage)
  installTextInput(host, stage)
  installShell(host, stage)
  installInputEvents(host, stage)
  installLegacyEvents(host, stage)
  installFrameEvents(host, stage, windows)
}
