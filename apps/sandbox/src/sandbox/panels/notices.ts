import type { Ui } from '@siltkit/ui'

/** How long each kind is shown, in milliseconds. */
const LASTS = { news: 2500, warning: 10_000 }

export type Notices = ReturnType<typeof createNotices>

/** Short messages over the field, which screen readers speak too. */
export function createNotices() {
  const spoken = document.body.appendChild(Object.assign(document.createElement('p'), { role: 'status' }))
  let current: { text: string; kind: keyof typeof LASTS; shownAt?: number } | undefined

  const post = (kind: keyof typeof LASTS) => (text: string) => {
    if (kind === 'news' && current?.kind === 'warning') return
    current = { text, kind }
    spoken.textContent = text
  }

  return {
    tell: post('news'),
    warn: post('warning'),

    createBanner(ui: Ui) {
      const label = ui.label({ wrap: true, textAlign: 'center' })
      const banner = ui.panel({ name: 'Notice', padding: [8, 14], maxWidth: 560, passThrough: true }, [label])
      const widget = ui.row({ x: 8, right: 8, bottom: 16, justify: 'center' }, [banner])
      return {
        widget,
        refresh() {
          const now = performance.now()
          if (current) current.shownAt ??= now
          if (current?.shownAt && now - current.shownAt > LASTS[current.kind]) current = undefined
          banner.set({ visible: current !== undefined, border: current?.kind === 'warning' ? 'danger' : 'border' })
          label.text = current?.text ?? ''
        },
      }
    },
  }
}
