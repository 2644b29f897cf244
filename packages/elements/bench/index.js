// Names pick some of the scenes, and leave out the rest of the benchmark.
await import('./scenes.js')
if (process.argv.length <= 2) await import('./scale.js')
