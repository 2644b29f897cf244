// Runs the module that the address names, and lets a few of its frames go by.
const modules = import.meta.glob(['./app.ts', './examples/*.ts'])

async function run() {
  await modules[`./${location.search.slice(1)}.ts`]()
  for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame)
}

run().finally(() => {
  document.title = 'done'
})
