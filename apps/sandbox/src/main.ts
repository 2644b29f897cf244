import { isWebGLSupported } from 'pixi.js'
import { startApp } from './app/start-app'
import { createGallery } from './gallery/create-gallery'
import { createLevel } from './level/create-level'
import { createSandbox } from './sandbox/create-sandbox'

const host = document.querySelector('main') as HTMLElement

function explain(message: string) {
  host.replaceChildren(Object.assign(document.createElement('p'), { role: 'alert', textContent: message }))
}

/** Each scene opens at `#` and its name. The first is the home page. */
const start = () =>
  startApp(host, async (app) => ({
    sandbox: createSandbox(app),
    level: await createLevel(app),
    widgets: createGallery(app),
  }))

if (isWebGLSupported())
  start().catch((error) => {
    explain(`Silt could not start: ${error instanceof Error ? error.message : error}`)
    throw error
  })
else explain('Silt needs WebGL, which this browser lacks or has turned off.')
