import { flag, length, oneOf, type Rules, text } from '../widgets/rules'

/** What widgets that show text have. */
export interface TextProps {
  /** Plain text. It is never read as markup. */
  text: string
  textAlign: 'start' | 'center' | 'end'
  /** The theme's unless told. */
  fontSize?: number
  bold: boolean
}

export const textRules: Rules<TextProps> = {
  text,
  textAlign: oneOf('start', 'center', 'end'),
  fontSize: length,
  bold: flag,
}
