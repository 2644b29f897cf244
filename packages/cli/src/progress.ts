import { showStatus } from './output'

const QUIET_MS = 1000
const REFRESH_MS = 200

/** Tells a terminal how far a run has come, once it has lasted a second. */
export function createProgress() {
  let due = performance.now() + QUIET_MS
  let isShown = false

  return {
    report(describe: () => string) {
      if (performance.now() < due) return
      due = performance.now() + REFRESH_MS
      isShown = true
      showStatus(describe())
    },
    end() {
      if (isShown) showStatus('')
    },
  }
}
