/** What a widget's twin in the DOM says about it. */
export interface Semantics {
  readonly text?: string
  /** `role`, `aria-label` and the like. */
  readonly attributes?: Readonly<Record<string, string | boolean | undefined>>
}
