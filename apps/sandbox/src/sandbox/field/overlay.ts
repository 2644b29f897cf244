import type { Rect, Vector } from '@siltkit/elements'
import type { Piece } from '@siltkit/elements/editor'
import { Container, Graphics, Sprite, Texture } from 'pixi.js'
import type { Mods } from '../mods/create-mods'
import type { Studio } from '../studio'
import type { Hand } from './hand'
import { textureOfPiece } from './piece-preview'

/** What is drawn over the field: the zoom window, the brush, a line or box on its way, a selection and a held piece. */
export function createOverlay({ ui, sim, editor, field, setCursor }: Studio, hand: Hand, mods: Mods) {
  const { zoom, brush, pointer, clipboard } = editor
  const inset = field.createInset()
  const [pane, guides, outline] = [new Graphics(), new Graphics(), new Graphics()]
  const preview = new Sprite({ alpha: 0.75 })
  const container = field.layer.addChild(new Container({ children: [pane, inset.container, preview, guides, outline] }))
  const drawn = { guides: '', outline: undefined as unknown, piece: undefined as Piece | undefined }

  /** Where a pixel's corner is shown, and how large, when the pointer is in the zoom window and when it is not. */
  function shownAt({ x, y }: Vector, isZoomed: boolean) {
    const { scope, window } = zoom
    if (!isZoomed) return { x, y, scale: 1 }
    return {
      x: window.x + (x - scope.x) * window.factor,
      y: window.y + (y - scope.y) * window.factor,
      scale: window.factor,
    }
  }

  function frame({ x, y, width, height }: Rect, color: number, isZoomed = false) {
    const corner = shownAt({ x, y }, isZoomed)
    guides.rect(corner.x, corner.y, width * corner.scale, height * corner.scale).stroke({ color, pixelLine: true })
  }

  function drawZoom() {
    const { enabled, scope, window } = zoom
    const side = scope.size * window.factor
    inset.container.visible = pane.visible = enabled
    if (!enabled) return
    const part = { x: scope.x, y: scope.y, width: scope.size, height: scope.size }
    inset.show(part)
    inset.container.position.copyFrom(window)
    inset.container.scale.set(window.factor)
    pane.clear().rect(window.x, window.y, side, side).fill(ui.theme.colors.background)
    for (const area of [part, { ...window, width: side, height: side }]) frame(area, ui.theme.colors.accent)
  }

  function drawStroke(isZoomed: boolean) {
    if (!pointer.stroke) return
    const { mode, from, to } = pointer.stroke
    const [start, end] = [from, to].map(({ x, y }) => shownAt({ x: x + 0.5, y: y + 0.5 }, isZoomed))
    if (mode === 'line') guides.moveTo(start.x, start.y).lineTo(end.x, end.y)
    else if (mode === 'box') guides.poly([start, { x: end.x, y: start.y }, end, { x: start.x, y: end.y }])
    else return
    guides.stroke({ color: ui.theme.colors.text, pixelLine: true })
  }

  function drawGuides(isZoomed: boolean) {
    const { stroke } = pointer
    const wanted = JSON.stringify([zoom, hand.selection, stroke?.mode, stroke?.from, stroke?.to, isZoomed])
    if (wanted === drawn.guides) return
    drawn.guides = wanted
    guides.clear()
    drawZoom()
    drawStroke(isZoomed)
    if (hand.selection) frame(hand.selection, ui.theme.colors.focus)
  }

  function drawOutline(pixel: Vector | undefined, isZoomed: boolean) {
    outline.visible = pixel !== undefined
    if (!pixel) return
    if (brush.outline() !== drawn.outline) {
      drawn.outline = brush.outline()
      outline.clear()
      for (const { from, to } of brush.outline()) outline.moveTo(from.x, from.y).lineTo(to.x, to.y)
      outline.stroke({ color: ui.theme.colors.text, pixelLine: true })
    }
    const centre = shownAt({ x: pixel.x + 0.5, y: pixel.y + 0.5 }, isZoomed)
    outline.position.copyFrom(centre)
    outline.scale.set(centre.scale)
  }

  function showPiece(piece: Piece | undefined) {
    if (piece === drawn.piece) return
    const old = preview.texture
    preview.texture = piece ? textureOfPiece(sim, piece) : Texture.EMPTY
    if (drawn.piece) old.destroy(true)
    drawn.piece = piece
  }

  return {
    refresh() {
      const pointed = hand.pointed()
      const isZoomed = pointed !== undefined && zoom.covers(pointed)
      const pixel = pointed && zoom.pixelAt(pointed)
      const hasBrush = hand.state === 'drawing' && ['freehand', 'line'].includes(editor.settings.mode)
      setCursor(pointed ? 'crosshair' : '')
      drawGuides(isZoomed)
      drawOutline(hasBrush && mods.preferences()?.showBrush !== false ? pixel : undefined, isZoomed)
      showPiece(hand.state === 'pasting' ? clipboard.piece : undefined)
      preview.visible = drawn.piece !== undefined
      if (drawn.piece) preview.position.copyFrom(clipboard.cornerFor(pixel ?? { x: sim.width / 2, y: sim.height / 2 }))
    },
    dispose() {
      showPiece(undefined)
      container.removeChild(inset.container)
      container.destroy({ children: true })
    },
  }
}
