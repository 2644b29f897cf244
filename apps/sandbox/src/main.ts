import { isWebGLSupported } from 'pixi.js'
import { messageOf } from './app/errors'
import { startApp } from './app/start-app'
import { createSandbox } from './sandbox/create-sandbox'

const host = document.querySelector('main') as HTMLElement

function explain(message: string) {
  host.replaceChildren(Object.assign(document.createElement('p'), { role: 'alert', textContent: message }))
}

async function start() {
  // Each scene opens at `#` and its name.
  await startApp(host, {
    sandbox: createSandbox,
    level: async (app) => (await import('./level/create-level')).createLevel(app),
    widgets: async (app) => (await import('./gallery/create-gallery')).createGallery(app),
  })
  // Where this is refused, the site still works, though not offline.
  if (import.meta.env.PROD) navigator.serviceWorker?.register('./offline.js').catch(() => {})
}

if (isWebGLSupported())
  start().catch((error) => {
    explain(`Silt could not start: ${messageOf(error)}`)
    throw error
  })
else explain('Silt needs WebGL, which this browser lacks or has turned off.')
