export interface Dialog {
  readonly title: string
  readonly text: string
  readonly isEnding: boolean
}

export type Story = ReturnType<typeof createStory>

/** What the player is told. The script writes it, and the widgets show it. */
export function createStory() {
  const story = {
    goal: '',
    gems: 0,
    puzzles: 0,
    dialog: undefined as Dialog | undefined,

    score: (): number => 100 * story.gems + 250 * story.puzzles,
    say(title: string, text: string) {
      story.dialog = { title, text, isEnding: false }
    },
    end(title: string, text: string) {
      story.dialog = { title, text, isEnding: true }
    },
    close() {
      story.dialog = undefined
    },
  }
  return story
}
