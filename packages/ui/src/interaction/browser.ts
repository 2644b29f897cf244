/** What the browser does to the widgets' twins by itself, which no event of the input tells. */
export interface Browser {
  /** Applies what it did up to this time. */
  catchUp(time: number): void
  /** Whether it has already moved the focus for the Tab of this time. */
  hasFollowedTab(time: number): boolean
}
