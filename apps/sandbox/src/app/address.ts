/** Keeps the scene's name after the `#` of the page's address, so that links and the Back button work. */
export function createAddress(names: readonly string[]) {
  const [home] = names
  const named = () => names.find((name) => `#${name}` === location.hash.toLowerCase()) ?? home

  return {
    follow(goTo: (name: string) => Promise<void>) {
      addEventListener('hashchange', () => goTo(named()))
      return goTo(named())
    },
    show(name = home) {
      if (name !== named()) history.pushState(null, '', name === home ? location.href.split('#')[0] : `#${name}`)
    },
  }
}
