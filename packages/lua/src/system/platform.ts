import type { Bitmap } from '@siltkit/elements'
import type { Host } from '../host/host'
import { unavailable } from '../host/natives'
import type { Native } from '../vm/values'

/** What an app lets mods do outside the sandbox. */
export interface Platform {
  /** Without one, mods have a clipboard of their own. */
  clipboard?: { read(): string; write(text: string): void }
  /** Is given an `http` or `https` address that a mod wants shown. Ask the user first. Without it, the mod gets an error. */
  openLink?(url: string): void
  /** Keeps the picture of `tpt.screenshot`, and returns the name that it gave it. Without it, the mod gets an error. */
  saveScreenshot?(picture: Bitmap): string
}

const NO_NETWORK = 'mods have no network'

function createClipboard() {
  let content = ''
  return {
    read: () => content,
    write(text: string) {
      content = text
    },
  }
}

/** The `plat`, `socket` and `http` tables. */
export function installPlatform({ vm, define, graphics, options: { platform = {} } }: Host) {
  const { clipboard = createClipboard() } = platform
  // Powder Toy's names are the wrong way round.
  const clipboardCopy: Native = () => clipboard.read()
  const clipboardPaste: Native = (args) => void clipboard.write(args.string(1))

  define('plat', {
    platform: () => 'EMSCRIPTEN',
    ident: () => 'WASM32-EMSCRIPTEN-EMSCRIPTEN',
    releaseType: () => 'R',
    exeName: () => 'silt',
    clipboardCopy,
    clipboardPaste,
    openLink(args) {
      const url = args.string(1)
      if (!platform.openLink) throw new Error('plat.openLink is not available: this app opens no links')
      if (!/^https?:\/\//i.test(url)) throw new Error('plat.openLink opens only http and https addresses')
      platform.openLink(url)
    },
    ...unavailable('plat', ['restart'], 'mods cannot restart the app'),
  })
  // Nobody is signed in.
  const getUserName = () => ''
  define('tpt', {
    get_clipboard: clipboardCopy,
    set_clipboard: clipboardPaste,
    getUserName,
    get_name: getUserName,
    screenshot() {
      if (!platform.saveScreenshot) throw new Error('tpt.screenshot is not available: this app keeps no screenshots')
      return platform.saveScreenshot(graphics.picture())
    },
    ...unavailable('tpt', ['record'], 'mods cannot record video'),
    ...unavailable('tpt', ['installScriptManager', 'getscript'], NO_NETWORK),
    ...unavailable('tpt', ['compatChunk'], 'the legacy functions are not written in Lua'),
  })

  const getTime = () => (performance.timeOrigin + performance.now()) / 1000
  define('socket', {
    getTime,
    gettime: getTime,
    sleep(args) {
      // A page's own thread has no way to wait but this.
      for (const end = getTime() + args.number(1); getTime() < end; ) vm.checkTime()
    },
    ...unavailable('socket', ['tcp', 'udp'], NO_NETWORK),
  })
  define('http', unavailable('http', ['get', 'post', 'getAuthToken'], NO_NETWORK))
}
