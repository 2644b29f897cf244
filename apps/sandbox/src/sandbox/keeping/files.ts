import { messageOf } from '../../app/errors'
import type { ModsPanel } from '../mods/mods-panel'
import type { Studio } from '../studio'
import { openingOfFile } from './openings'
import { pictureOf } from './pictures'

/** In megabytes. */
const LARGEST = { save: 128, mod: 4 }

const isMod = ({ name }: File) => /\.lua$/i.test(name)

function download(name: string, content: BlobPart) {
  const href = URL.createObjectURL(new Blob([content]))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export const downloadCanvas = (name: string, canvas: HTMLCanvasElement) =>
  canvas.toBlob((blob) => blob && download(name, blob))

export const exportPicture = ({ sim, field }: Studio, name: string) =>
  downloadCanvas(`${name}.png`, pictureOf(sim, field.painter.display))

export async function exportSave({ ui, sim }: Studio, name: string, ending: 'silt' | 'cps') {
  try {
    const { writeSave, describeOmission } = await import('@siltkit/saves')
    const { bytes, leftOut } = writeSave(sim, ending === 'silt' ? 'silt' : 'OPS1')
    download(`${name}.${ending}`, bytes)
    const text = leftOut.map((omission) => `Left out ${describeOmission(omission)}.`).join('\n')
    if (text) ui.message({ title: `${name}.${ending}`, text, large: true })
  } catch (error) {
    ui.message({ title: `${name} could not be exported`, text: messageOf(error) })
  }
}

const refuse =
  ({ ui }: Studio, name: string) =>
  (error: unknown) =>
    ui.message({ title: `${name} could not be opened`, text: messageOf(error) })

export const openSave = (studio: Studio, name: string, bytes: Uint8Array) =>
  openingOfFile(name, bytes).then(studio.open).catch(refuse(studio, name))

async function openFile(studio: Studio, dock: ModsPanel, file: File) {
  const kind = isMod(file) ? 'mod' : 'save'
  if (file.size > LARGEST[kind] * 2 ** 20) throw new Error(`A ${kind} may have ${LARGEST[kind]} MB at most.`)
  const bytes = new Uint8Array(await file.arrayBuffer())
  if (kind === 'mod') await dock.addFile(file.name, bytes)
  else studio.open(await openingOfFile(file.name.replace(/\.\w+$/, ''), bytes))
}

/** Mods go first, since a save may hold their elements. */
async function openFiles(studio: Studio, dock: ModsPanel, files: Iterable<File>) {
  for (const file of [...files].sort((a, b) => Number(isMod(b)) - Number(isMod(a))))
    await openFile(studio, dock, file).catch(refuse(studio, file.name))
}

export function pickFiles(studio: Studio, dock: ModsPanel) {
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple: true })
  picker.onchange = () => openFiles(studio, dock, picker.files ?? [])
  picker.click()
}

/** Returns the function that stops it. */
export function acceptDrops(studio: Studio, dock: ModsPanel) {
  const listening = new AbortController()
  const options = { signal: listening.signal, capture: true }

  function onDrag(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    event.stopPropagation()
    if (event.type === 'drop') openFiles(studio, dock, event.dataTransfer.files)
    else studio.notices.tell('Drop a save or a mod to open it.')
  }

  addEventListener('dragover', onDrag, options)
  addEventListener('drop', onDrag, options)
  return () => listening.abort()
}
