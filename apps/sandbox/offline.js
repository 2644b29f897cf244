// The service worker. The build puts the names of the site's files above this, as FILES, and a digest of them as BUILD.
const PREFIX = `silt ${self.registration.scope} `
const CACHE = PREFIX + BUILD

async function dropOldBuilds() {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name)
  await self.clients.claim()
}

/** The page comes from the network while there is one. The other files have their content in their names. */
async function answer(request) {
  const cache = await caches.open(CACHE)
  if (request.mode === 'navigate') return fetch(request).catch(() => cache.match('index.html'))
  return (await cache.match(request, { ignoreVary: true })) ?? fetch(request)
}

self.addEventListener('install', (event) => event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(FILES))))
self.addEventListener('activate', (event) => event.waitUntil(dropOldBuilds()))
self.addEventListener('fetch', (event) => event.respondWith(answer(event.request)))
