import { isWebGLSupported } from 'pixi.js'
import { createApp } from './app/create-app'
import { createSandbox } from './sandbox/create-sandbox'

const host = document.querySelector('main') as HTMLElement

function explain(message: string) {
  host.replaceChildren(Object.assign(document.createElement('p'), { role: 'alert', textContent: message }))
}

async function start() {
  const app = await createApp(host)
  app.show(createSandbox)
}

if (isWebGLSupported())
  start().catch((error) => {
    explain(`Silt could not start: ${error instanceof Error ? error.message : error}`)
    throw error
  })
else explain('Silt needs WebGL, which this browser lacks or has turned off.')
