/** What a widget's twin in the DOM says about it. */
export interface Semantics {
  readonly text?: string
  /** `role`, `aria-label` and the like. */
  readonly attributes?: Readonly<Record<string, string | number | boolean | undefined>>
  /** Nothing in it can be reached, as behind a modal window. */
  readonly inert?: boolean
  /** Its children's twins are cut off at its edges. */
  readonly clips?: boolean
}
