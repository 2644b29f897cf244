import type { Icon } from '@siltkit/ui'

export const icons = {
  pause: { path: 'M7 5h2v14H7zM15 5h2v14h-2z', filled: true },
  play: { path: 'M7 5l12 7-12 7z', filled: true },
  step: { path: 'M6 6l9 6-9 6zM19 5v14' },
  clear: { path: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5' },
  restart: { path: 'M4 4v5h5M4.6 9A8 8 0 1 1 4.6 15' },
  erase: { path: 'M14 4l7 7-9 9H7l-4-4zM9 9.5l7 7M12 20h9' },
  flag: { path: 'M6 21V4h12l-3 4.5 3 4.5H6' },
  widgets: { path: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z' },
  minus: { path: 'M6 12h12' },
  plus: { path: 'M6 12h12M12 6v12' },
  previous: { path: 'M15 6l-6 6 6 6' },
  next: { path: 'M9 6l6 6-6 6' },
} satisfies Record<string, Icon>
