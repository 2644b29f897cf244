import { inset } from '../geometry'
import type { ImageShape } from '../picture/shapes'
import type { Widget } from '../widgets/handles'
import type { Kind } from '../widgets/kind'
import { type WidgetProps, widgetDefaults, widgetRules } from '../widgets/props'
import { pixels } from '../widgets/rules'

/** An image's properties. A screen reader calls it by its `name`, and passes over one that has none. */
export interface ImageProps extends WidgetProps {
  /** As an `ImageData` has them. They are read once: to change them, assign others. */
  pixels?: ImageShape['image']
}

/** A handle on an image. */
export type Image = Widget<ImageProps>

export const image: Kind<ImageProps> = {
  name: 'image',
  defaults: { ...widgetDefaults, passThrough: true },
  rules: { ...widgetRules, pixels },

  widths: ({ props }) => ({ least: 0, natural: props.pixels?.width ?? 0 }),
  height: ({ props: { pixels } }, width) => (pixels ? Math.round((width * pixels.height) / pixels.width) : 0),
  paint: ({ props: { pixels }, bounds }) => (pixels ? [{ type: 'image', ...inset(bounds), image: pixels }] : []),
  describe: ({ props: { name } }) => (name ? { attributes: { role: 'img', 'aria-label': name } } : {}),
}
